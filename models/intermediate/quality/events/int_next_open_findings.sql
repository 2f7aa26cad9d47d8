with

events as (select * from {{ ref('int_announced_events') }}),
spin_offs as (select * from {{ ref('int_open_spin_offs') }}),
prices as (select * from {{ ref('int_open_prices') }}),
last_prices as (select * from {{ ref('int_last_prices') }}),
holdings as (select * from {{ ref('int_last_holdings') }}),
ids as (select * from {{ ref('int_security_ids') }}),

doubts as (
    select
        security_key,
        'warning' as severity,
        'fx_rates' as table_name,
        'has an event in a currency that has no FX rate, so its opening price leaves it out. Add the rate.' as doubt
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
        'spins off a security that has no price yet, so that one opens at 0. Give the event a price.'
    from spin_offs
    where child_price = 0
    union all
    select
        security_key,
        'warning',
        'corporate_events',
        'hands out all of its last price or more, so it opens at 0. Check the terms and their unit.'
    from prices
    where price = 0 and valid_to = {{ end_of_time() }}
)

select
    doubts.severity,
    'open_price_in_doubt' as check_name,
    doubts.table_name,
    ids.security_id,
    last_prices.open_date as date,
    concat('At the open of ', last_prices.open_date, ', ', ids.security_id, ' ', doubts.doubt) as message
from doubts
semi join holdings using (security_key)
inner join last_prices using (security_key)
inner join ids on doubts.security_key = ids.security_key and {{ in_force('ids', 'last_prices.last_date') }}
