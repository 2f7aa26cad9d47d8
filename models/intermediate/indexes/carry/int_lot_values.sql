with

lots as (select * from {{ ref('int_lots') }}),
index_reviews as (select * from {{ ref('int_index_reviews') }}),
listings as (select * from {{ ref('int_listings') }}),
bases as (select * from {{ ref('int_share_bases') }}),
prices as (select * from {{ ref('int_daily_prices') }}),
rates as (select * from {{ ref('int_currency_rates') }}),

-- Weights are carried to the next review, or to any later one for a method that can skip a review.
journeys as (
    select distinct
        earlier.carry_id,
        earlier.review_date,
        later.review_date as later_review_date,
        later.pricing_date
    from index_reviews as earlier
    inner join index_reviews as later on earlier.index_id = later.index_id and earlier.review_date < later.review_date
    where earlier.review_date = later.previous_review_date or earlier.method = 'min_vol'
)

-- What one US dollar of the origin has become by the later review, after that close's events.
select
    lots.carry_id,
    lots.review_date,
    journeys.later_review_date,
    lots.origin_key,
    lots.security_key,
    lots.needs_one_of_each,
    lots.units * bases.effective_basis * prices.price / listings.units_per_major / rates.spot as growth
from lots
inner join journeys
    on
        lots.carry_id = journeys.carry_id
        and lots.review_date = journeys.review_date
        and {{ in_force('lots', 'journeys.pricing_date') }}
inner join listings on lots.security_key = listings.security_key and {{ in_force('listings', 'journeys.pricing_date') }}
inner join bases on lots.security_key = bases.security_key and {{ in_force('bases', 'journeys.pricing_date') }}
inner join prices on lots.security_key = prices.security_key and journeys.pricing_date = prices.date
left join rates on listings.currency = rates.currency and journeys.pricing_date = rates.date
