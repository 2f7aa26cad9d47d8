with

every_day as (select * from {{ ref('int_rate_days') }}),
fx_rates as (select * from {{ ref('int_fx_quotes') }}),
own_short_rates as (select * from {{ ref('stg_short_rates') }}),
currencies as (select * from {{ ref('stg_currencies') }}),
base as (select * from {{ ref('int_base_currency') }}),

-- A retired currency takes its successor's short rate too, after its own last.
retired as materialized (
    select currency, currencies.successor, max(own_short_rates.stated_date) as last_date
    from currencies
    left join own_short_rates using (currency)
    where currencies.successor is not null and currency in (select fx_rates.currency from fx_rates)
    group by currency, currencies.successor
),

short_rates as (
    select currency, stated_date, rate from own_short_rates
    union all
    select retired.currency, later.stated_date, later.rate
    from retired
    inner join own_short_rates as later on retired.successor = later.currency
    where coalesce(later.stated_date > retired.last_date, true)
),

quoted as (
    select currency from fx_rates
    union distinct
    select currency from own_short_rates
    union distinct
    select currency from base
),

days as (
    select
        quoted.currency,
        quoted.currency = base.currency as is_base,
        every_day.date
    from every_day
    cross join quoted
    cross join base
),

forwards as (
    select *
    from fx_rates
    where forward_1m is not null
)

-- Spot, forward and short rate each carry forward on their own, and are null before their first quote.
select
    days.currency,
    days.date,
    if(days.is_base, 1, fx_rates.spot) as spot,
    if(days.is_base, 1, forwards.forward_1m) as forward,
    short_rates.rate as short_rate,
    if(days.is_base, null, fx_rates.date) as spot_date,
    if(days.is_base, 0, {{ business_days_between('forwards.date', 'days.date') }}) as forward_age,
    if(days.is_base, 1, forwards.forward_1m / forwards.spot) as forward_ratio,
    short_rates.stated_date as short_rate_date
from days
asof left join fx_rates on days.currency = fx_rates.currency and days.date >= fx_rates.stated_date
asof left join forwards on days.currency = forwards.currency and days.date >= forwards.stated_date
asof left join short_rates on days.currency = short_rates.currency and days.date >= short_rates.stated_date
