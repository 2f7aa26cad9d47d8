with

share_events as (select * from {{ ref('int_share_events') }}),
spin_offs as (select * from {{ ref('int_spin_offs') }}),
dividends as (select * from {{ ref('int_dividends') }}),
tenders as (select * from {{ ref('int_tender_factors') }}),
bases as (select * from {{ ref('int_share_bases') }}),

-- What each other event hands to the holder of one share on its ex-date, beside the share itself.
handed as (
    select security_key, stated_date, effective_date as date, 'spin_off' as event_type, close, distribution
    from spin_offs
    union all
    select security_key, stated_date, effective_date, 'tender_offer', close, ex_price * (paf - 1) from tenders
    where paf is not null
    union all
    select
        security_key, result_due_date, result_date, 'tender_offer_result', result_close, result_price * (result_paf - 1)
    from tenders
    where result_paf is not null
),

-- It is paid on the shares that the events with an earlier ex-date left.
distributions as (
    select
        handed.* exclude (stated_date, distribution),
        handed.distribution * (declared.reflected_basis / held.effective_basis) as distribution
    from handed
    inner join bases as declared
        on handed.security_key = declared.security_key and {{ in_force('declared', 'handed.stated_date - 1') }}
    inner join bases as held on handed.security_key = held.security_key and {{ in_force('held', 'handed.date - 1') }}
    union all
    select security_key, effective_date, if(kind = 'special', 'special_dividend', kind), close, amount from dividends
    where adjusts_price
)

-- Events of one type on one day share a row: splits and rights issues multiply, and the rest add up.
select
    security_key,
    effective_date as date,
    event_type,
    close,
    product(paf) as paf,
    product(share_factor) as share_paf,
    cast(0 as double) as distribution
from share_events
where close is not null
group by security_key, effective_date, event_type, close

union all

select
    security_key,
    date,
    event_type,
    close,
    1 + {{ divide('sum(distribution)', 'close') }} as paf,
    1 as share_paf,
    sum(distribution) as distribution
from distributions
group by security_key, date, event_type, close
