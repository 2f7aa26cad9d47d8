-- depends_on: {{ ref('int_official_refusals') }}

with

stated as (select * from {{ ref('stg_official_constituents') }}),
reviews as (select * from {{ ref('int_index_reviews') }}),
securities as (select * from {{ ref('int_securities') }}),
listings as (select * from {{ ref('int_listings') }}),
traits as (select * from {{ ref('int_security_traits') }}),
prices as (select * from {{ ref('int_daily_prices') }}),
rates as (select * from {{ ref('int_currency_rates') }})

select
    stated.index_id,
    reviews.carry_id,
    stated.review_date,
    reviews.pricing_date,
    securities.security_key,
    traits.issuer_id,
    prices.price / listings.units_per_major / rates.spot as price_usd,
    stated.weight / sum(stated.weight) over review as weight,
    stated.uncapped_weight / sum(stated.uncapped_weight) over review as uncapped_weight
from stated
inner join reviews on stated.index_id = reviews.index_id and stated.review_date = reviews.review_date
inner join securities on stated.security_id = securities.security_id
inner join traits on securities.security_key = traits.security_key and {{ in_force('traits', 'reviews.pricing_date') }}
inner join listings
    on securities.security_key = listings.security_key and {{ in_force('listings', 'reviews.pricing_date') }}
left join prices on securities.security_key = prices.security_key and reviews.pricing_date = prices.date
left join rates on listings.currency = rates.currency and reviews.pricing_date = rates.date
window review as (partition by stated.index_id, stated.review_date)
