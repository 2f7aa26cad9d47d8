-- Beyond the book: a security's size.
--
--     market_value = float shares * price, in US dollars

with

data_dates as (select * from {{ ref('int_data_dates') }}),
months as (select * from {{ ref('int_traded_months') }}),
prices as (select * from {{ ref('int_daily_prices') }}),
share_counts as (select * from {{ ref('int_share_counts') }}),
listings as (select * from {{ ref('int_listings') }}),
rates as (select * from {{ ref('int_currency_rates') }}),

days as (
    select data_date as date from data_dates
    where descriptor = 'market_value'
    union distinct
    select last_day as date from months
)

select
    prices.date as data_date,
    prices.security_key,
    listings.currency,
    share_counts.float_shares * prices.price / listings.units_per_major / rates.spot as market_value
from prices
semi join days on prices.date = days.date
inner join share_counts
    on prices.security_key = share_counts.security_key and {{ in_force('share_counts', 'prices.date') }}
inner join listings on prices.security_key = listings.security_key and {{ in_force('listings', 'prices.date') }}
left join rates on listings.currency = rates.currency and prices.date = rates.date
where share_counts.float_shares is not null
