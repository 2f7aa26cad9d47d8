-- Beyond the book: what each security traded on each day that a liquidity descriptor looks at.
--
--     traded value = close * volume, in US dollars

with

data_dates as (select * from {{ ref('int_data_dates') }}),
months as (select * from {{ ref('int_traded_months') }}),
closes as (select * from {{ ref('int_dated_closes') }}),
weekend_prices as (select * from {{ ref('int_weekend_prices') }}),
securities as (select * from {{ ref('int_securities') }}),
listings as (select * from {{ ref('int_listings') }}),
rates as (select * from {{ ref('int_currency_rates') }}),

days as (
    select {{ last_three_months('data_date') }} as date from data_dates
    where descriptor in ('traded_value_3m', 'trading_frequency_3m')
    union distinct
    select {{ each_day('first_day', 'last_day') }} as date from months
),

-- A weekend's volume is added to Monday's.
weekends as (
    select securities.security_key, weekend_prices.date, sum(weekend_prices.volume) as volume
    from weekend_prices
    inner join securities using (security_id)
    group by securities.security_key, weekend_prices.date
),

volumes as (
    select
        security_key,
        date,
        closes.close,
        coalesce(closes.volume + weekends.volume, closes.volume, weekends.volume) as volume
    from closes
    semi join days using (date)
    left join weekends using (security_key, date)
)

select
    volumes.security_key,
    volumes.date,
    volumes.volume > 0 as has_traded,
    volumes.close * volumes.volume / listings.units_per_major / rates.spot as traded_value
from volumes
inner join listings on volumes.security_key = listings.security_key and {{ in_force('listings', 'volumes.date') }}
left join rates on listings.currency = rates.currency and volumes.date = rates.date
