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

review_prices as (
    select security_key, date, price from prices
    where date in (select reviews.pricing_date from reviews)
),

changes as (
    select
        index_id,
        review_date,
        security_key,
        if(pre_review.weight is null, 'addition', 'reweight') as change,
        coalesce(pre_review.weight, 0) as weight_before,
        constituents.held_weight as weight_after,
        constituents.selection_reason as reason,
        constituents.index_value
    from constituents
    left join pre_review using (index_id, review_date, security_key)
    union all
    select
        index_id, review_date, security_key, 'deletion', pre_review.weight, 0,
        {{ exclusion_reason('true', 'indexes', 'eligibility', 'selection') }}, 0
    from pre_review
    anti join constituents using (index_id, review_date, security_key)
    inner join indexes using (index_id)
    left join eligibility using (index_id, review_date, security_key)
    left join selection using (index_id, review_date, security_key)
)

-- Every change has an id and a listing. They are joined from the left so that DuckDB keeps the joins in this order.
select
    index_id,
    review_date,
    ids.security_id,
    changes.change,
    changes.weight_before,
    changes.weight_after,
    if(reviews.is_official, 'official', changes.reason) as reason,
    review_prices.price,
    listings.quote_currency as currency,
    rates.spot * listings.units_per_major as fx_rate,
    coalesce({{ divide('changes.index_value * fx_rate', 'review_prices.price') }}, 0) as index_shares
from changes
inner join reviews using (index_id, review_date)
left join ids on changes.security_key = ids.security_key and {{ in_force('ids', 'reviews.review_date') }}
left join listings
    on changes.security_key = listings.security_key and {{ in_force('listings', 'reviews.pricing_date') }}
left join review_prices
    on changes.security_key = review_prices.security_key and reviews.pricing_date = review_prices.date
left join rates on listings.currency = rates.currency and reviews.pricing_date = rates.date
where reviews.is_lead_in is not true
