with

calendar as (select * from {{ ref('int_calendar') }}),
span as (select * from {{ ref('int_market_span') }}),
securities as (select * from {{ ref('int_securities') }}),
listings as (select * from {{ ref('int_listings') }}),
traits as (select * from {{ ref('int_security_traits') }}),
prices as (select * from {{ ref('int_daily_prices') }}),
adjustments as (select * from {{ ref('int_daily_adjustments') }}),
rates as (select * from {{ ref('int_currency_rates') }}),
market as (select * from {{ ref('int_market_start') }}),

-- The last price date stands for the month that is still open.
month_ends as (
    select distinct
        date_trunc('month', calendar.date) as month,
        least(calendar.month_end, span.last_date) as month_end
    from calendar
    cross join span
    where calendar.month_end >= {{ market_day('market', 'held_from') }}
),

-- A security that leaves during a month is valued on its last day.
valuation_days as (
    select
        securities.*,
        month_ends.*,
        least(month_ends.month_end, securities.exit_date) as date
    from securities
    inner join month_ends on securities.exit_date >= month_ends.month
),

-- What one share becomes in a month, with everything that it pays put back into it.
reinvested as (
    select
        adjustments.security_key,
        date_trunc('month', adjustments.date) as month,
        product(
            (1 + {{ divide('adjustments.adjustment + adjustments.cash_dividend', 'adjustments.close') }})
            / adjustments.conversion
        ) as shares
    from adjustments
    inner join securities on adjustments.security_key = securities.security_key
    where adjustments.date <= securities.exit_date
    group by adjustments.security_key, month
),

valued as (
    select
        valuation_days.security_key,
        valuation_days.month_end,
        listings.units_per_major,
        prices.price / listings.units_per_major / rates.spot as price_usd,
        price_usd * coalesce(reinvested.shares, 1) as value_usd
    from prices
    inner join valuation_days using (security_key, date)
    left join reinvested using (security_key, month)
    inner join listings on prices.security_key = listings.security_key and {{ in_force('listings', 'prices.date') }}
    inner join rates on listings.currency = rates.currency and prices.date = rates.date
)

select
    valued.security_key,
    valued.month_end as date,
    traits.country,
    traits.gics_sector,
    valued.price_usd * valued.units_per_major as scaled_price_usd,
    {{ divide('lead(valued.value_usd) over history', 'valued.price_usd') }} - 1 as next_return
from valued
inner join traits on valued.security_key = traits.security_key and {{ in_force('traits', 'valued.month_end') }}
window history as (partition by valued.security_key order by valued.month_end)
