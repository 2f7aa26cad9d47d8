with

span as (select * from {{ ref('int_market_span') }}),
listings as (select * from {{ ref('int_listings') }}),
rates as (select * from {{ ref('int_currency_rates') }}),

prices as (
    select * from {{ ref('int_daily_prices') }}
    where date = (select span.last_date from span)
)

select
    listings.security_key,
    span.last_date,
    {{ add_business_days('span.last_date', 1) }} as open_date,
    prices.price,
    listings.quote_currency as currency,
    listings.units_per_major * rates.spot as fx_rate
from listings
inner join span on {{ in_force('listings', 'span.last_date') }}
left join prices on listings.security_key = prices.security_key
left join rates on listings.currency = rates.currency and span.last_date = rates.date
