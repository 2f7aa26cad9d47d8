-- Beyond the book: an index can set its weights some days before the review, on its weights day.
--
--     growth = adjusted price in US dollars at the review / the same on the weights day

with

reviews as (select * from {{ ref('int_index_reviews') }}),
listings as (select * from {{ ref('int_listings') }}),
prices as (select * from {{ ref('int_daily_prices') }}),
price_factors as (select * from {{ ref('int_price_factors') }}),
rates as (select * from {{ ref('int_currency_rates') }}),

lags as (
    select distinct pricing_date, weights_pricing_date from reviews
    where weights_pricing_date < pricing_date
),

adjusted as (
    select
        prices.security_key,
        prices.date,
        listings.currency,
        prices.price * price_factors.price_factor / listings.to_first_currency / listings.units_per_major / rates.spot
            as price_usd
    from prices
    semi join (select unnest([pricing_date, weights_pricing_date]) as date from lags) as days on prices.date = days.date
    inner join listings on prices.security_key = listings.security_key and {{ in_force('listings', 'prices.date') }}
    inner join price_factors
        on prices.security_key = price_factors.security_key and {{ in_force('price_factors', 'prices.date') }}
    left join rates on listings.currency = rates.currency and prices.date = rates.date
    where prices.price > 0
)

select
    lags.pricing_date,
    lags.weights_pricing_date,
    later.security_key,
    earlier.currency,
    later.price_usd / earlier.price_usd as growth
from lags
inner join adjusted as later on lags.pricing_date = later.date
inner join adjusted as earlier on lags.weights_pricing_date = earlier.date and later.security_key = earlier.security_key
