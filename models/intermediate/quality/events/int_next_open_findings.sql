with

events as (select * from {{ ref('int_announced_events') }}),
spin_offs as (select * from {{ ref('int_open_spin_offs') }}),
prices as (select * from {{ ref('int_open_prices') }}),
last_prices as (select * from {{ ref('int_last_prices') }}),
holdings as (select * from {{ ref('int_last_holdings') }}),
ids as (select * from {{ ref('int_security_ids') }}),
securities as (select * from {{ ref('int_securities') }}),

stated as (
    select security_id, stated_date, source_file, source_line from {{ ref('stg_corporate_events') }}
    union all
    select security_id, stated_date, source_file, source_line from {{ ref('stg_dividends') }}
),

-- Of the rows that take effect at the open, one whose terms have no value comes first.
places as (
    select
        events.security_key,
        arg_min(
            {{ row_of('stated', 'corporate_events') }},
            (events.quoted_value is not null, stated.source_file, stated.source_line)
        ) as place
    from events
    inner join securities on events.security_key = securities.security_key
    inner join stated on securities.security_id = stated.security_id and events.stated_date = stated.stated_date
    where events.is_at_open
    group by events.security_key
),

doubts as (
    select
        security_key,
        'warning' as severity,
        'fx_rates' as table_name,
        'The event is in a currency that has no FX rate, so the opening price leaves it out. Add the rate.' as doubt
    from (
        select security_key from events
        where
            is_at_open and quoted_value is null and currency is not null
            and event_type in ('rights_issue', 'spin_off', 'special_dividend', 'capital_repayment')
        union distinct
        select security_key from spin_offs
        where distribution is null
    )
    union all
    select
        security_key,
        'notice',
        'corporate_events',
        'It spins off a security that has no price yet, so the new security opens at 0. Give the event a price.'
    from spin_offs
    where child_price = 0
    union all
    select
        security_key,
        'warning',
        'corporate_events',
        'It pays out the whole of the last price or more, so the security opens at 0. Check the terms and their unit.'
    from prices
    where price = 0 and valid_to = {{ end_of_time() }}
)

select
    doubts.severity,
    'open_price_in_doubt' as check_name,
    doubts.table_name,
    ids.security_id,
    last_prices.open_date as date,
    concat(
        ids.security_id, ' has an event at the open of ', last_prices.open_date, ' (' || places.place || ')', '. ',
        doubts.doubt
    ) as message
from doubts
semi join holdings using (security_key)
inner join last_prices using (security_key)
left join places using (security_key)
inner join ids on doubts.security_key = ids.security_key and {{ in_force('ids', 'last_prices.last_date') }}
