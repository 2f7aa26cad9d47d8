with

announced as (select * from {{ ref('int_announced_events') }}),
last_prices as (select * from {{ ref('int_last_prices') }}),
bases as (select * from {{ ref('int_share_bases') }}),
ids as (select * from {{ ref('int_security_ids') }})

select
    announced.* exclude (related_key, is_at_open, quoted_value),
    related.security_id as related_security_id,
    -- A dividend is paid on the shares that the splits before its ex-date leave.
    if(
        announced.event_type in ('dividend', 'special_dividend', 'capital_repayment'),
        {{ divide('announced.quoted_value * declared.reflected_basis / held.effective_basis', 'last_prices.price') }},
        null
    ) as part_of_price
from announced
inner join last_prices on announced.security_key = last_prices.security_key
inner join bases as declared
    on announced.security_key = declared.security_key and {{ in_force('declared', 'announced.stated_date - 1') }}
inner join bases as held
    on announced.security_key = held.security_key and {{ in_force('held', 'last_prices.last_date') }}
left join ids as related on announced.related_key = related.security_key and {{ in_force('related', 'announced.date') }}

union all by name

select
    ids.security_key,
    ids.valid_from as stated_date,
    ids.valid_from as date,
    'id_change' as event_type,
    ids.security_id as related_security_id
from ids
inner join last_prices on ids.security_key = last_prices.security_key and ids.valid_from > last_prices.last_date
