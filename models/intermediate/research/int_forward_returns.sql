-- Signals, step 2: each member's gross return over a period, with all that it pays put back into it.
--
-- One that merges or delists earns its return up to that day, and nothing after.

with

periods as (select distinct parent_id, review_date, end_date from {{ ref('int_signal_periods') }}),
universe as (select * from {{ ref('int_universe') }}),
securities as (select * from {{ ref('int_securities') }}),
adjustments as (select * from {{ ref('int_daily_adjustments') }}),
listings as (select * from {{ ref('int_listings') }}),
rates as (select * from {{ ref('int_currency_rates') }}),

members as (
    select
        review_date,
        periods.end_date,
        security_key,
        least(periods.end_date, securities.exit_date) as last_date,
        any_value(universe.price_usd) as opening_price
    from periods
    inner join universe using (parent_id, review_date)
    inner join securities using (security_key)
    group by review_date, periods.end_date, security_key, last_date
),

prices as (
    select * from {{ ref('int_daily_prices') }}
    where date in (select members.last_date from members)
),

-- What is paid at a last close of 0 buys no shares, and is kept as cash.
reinvested as (
    select
        members.review_date,
        members.end_date,
        security_key,
        product((1 + (paid.adjustment + paid.cash_dividend) / paid.close) / paid.conversion)
        filter (where paid.close > 0) as shares,
        sum((paid.adjustment + paid.cash_dividend) / paid.conversion) filter (where paid.close = 0) as cash
    from members
    inner join adjustments as paid using (security_key)
    where paid.date > members.review_date and paid.date <= members.last_date
    group by members.review_date, members.end_date, security_key
)

select
    review_date,
    end_date,
    members.security_key,
    coalesce(reinvested.shares, 1) * (prices.price + coalesce(reinvested.cash, 0))
    / listings.units_per_major / rates.spot / members.opening_price - 1 as forward_return
from members
left join reinvested using (review_date, end_date, security_key)
inner join prices on members.security_key = prices.security_key and members.last_date = prices.date
inner join listings on members.security_key = listings.security_key and {{ in_force('listings', 'members.last_date') }}
inner join rates on listings.currency = rates.currency and members.last_date = rates.date
