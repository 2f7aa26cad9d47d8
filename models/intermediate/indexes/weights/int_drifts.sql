-- Book, section 3.2: what prices and corporate events make of a constituent by the next review.
--
--     drift = value at the next review's weights day / value when its weight was set
--
-- A constituent, the origin, can become several securities, or none.

with

targets as (select * from {{ ref('int_target_weights') }}),
official as (select * from {{ ref('int_official_weights') }}),
reviews as (select * from {{ ref('int_index_reviews') }}),
lots as (select * from {{ ref('int_lot_values') }}),
unpaid_mergers as (select * from {{ ref('int_unpaid_mergers') }}),
growths as (select * from {{ ref('int_growths') }}),

-- A growth runs from a review's weights day to its close. Official weights are those of the close already, and
-- change only where a price was corrected under locked shares.
origins as (
    select index_id, review_date, security_key as origin_key, growth from targets
    anti join official using (index_id, review_date)
    union all
    select index_id, review_date, security_key, revaluation as growth from official
),

next_reviews as (
    select
        index_id, carry_id, pricing_date, weights_pricing_date,
        reviews.previous_review_date as review_date,
        reviews.review_date as later_review_date
    from reviews
)

select
    index_id,
    origins.review_date as previous_review_date,
    later_review_date as review_date,
    origin_key,
    lots.security_key,
    origins.growth * lots.growth / coalesce(growths.growth, 1) as drift
from origins
inner join next_reviews using (index_id, review_date)
inner join lots using (carry_id, review_date, later_review_date, origin_key)
anti join unpaid_mergers using (index_id, review_date, needs_one_of_each)
left join growths
    on
        next_reviews.pricing_date = growths.pricing_date
        and next_reviews.weights_pricing_date = growths.weights_pricing_date
        and lots.security_key = growths.security_key
