with

constituents as (select * from {{ ref('int_constituents') }}),
pre_review as (select * from {{ ref('int_pre_review_weights') }}),
reviews as (select * from {{ ref('int_index_reviews') }}),
indexes as (select * from {{ ref('int_indexes') }}),
eligibility as (select * from {{ ref('int_eligibility') }}),
selection as (select * from {{ ref('int_selection') }}),
ids as (select * from {{ ref('int_security_ids') }}),
listings as (select * from {{ ref('int_listings') }}),
prices as (select * from {{ ref('int_daily_prices') }}),
rates as (select * from {{ ref('int_currency_rates') }}),

review_prices as materialized (
    select security_key, date, price from prices
    where date in (select reviews.pricing_date from reviews)
)

select
    index_id,
    review_date,
    ids.security_id,
    case
        when pre_review.weight is null then 'addition'
        when constituents.weight is null then 'deletion'
        else 'reweight'
    end as change,
    coalesce(pre_review.weight, 0) as weight_before,
    coalesce(constituents.weight, 0) as weight_after,
    if(reviews.is_official, 'official', coalesce(constituents.selection_reason, {{ exclusion_reason('true') }}))
        as reason,
    review_prices.price,
    listings.quote_currency as currency,
    rates.spot * listings.units_per_major as fx_rate,
    coalesce({{ divide('constituents.index_value * fx_rate', 'review_prices.price') }}, 0) as index_shares
from constituents
full join pre_review using (index_id, review_date, security_key)
inner join reviews using (index_id, review_date)
inner join indexes using (index_id)
left join eligibility using (index_id, review_date, security_key)
left join selection using (index_id, review_date, security_key)
inner join {{ id_on('coalesce(constituents.security_key, pre_review.security_key)', 'reviews.review_date') }}
inner join {{ listing_on('ids.security_key', 'reviews.pricing_date') }}
left join review_prices
    on ids.security_key = review_prices.security_key and reviews.pricing_date = review_prices.date
left join rates on listings.currency = rates.currency and reviews.pricing_date = rates.date
