with

changes as (select * from {{ ref('int_index_changes') }}),
lots as (select * from {{ ref('int_index_lots') }}),
listings as (select * from {{ ref('int_listings') }}),
bases as (select * from {{ ref('int_share_bases') }}),
prices as (select * from {{ ref('int_daily_prices') }}),
adjustments as (select * from {{ ref('int_daily_adjustments') }}),
rates as (select * from {{ ref('int_currency_rates') }}),
index_values as (select * from {{ ref('int_index_values') }}),
pre_review as (select * from {{ ref('int_pre_review_weights') }}),
indexes as (select * from {{ ref('int_indexes') }}),

counted as (
    select
        changes.*,
        sum(if({{ in_force('lots', 'changes.date - 1') }}, lots.units, 0)) as units_before,
        sum(if({{ in_force('lots', 'changes.date') }}, lots.units, 0)) as units_after
    from changes
    inner join lots using (index_id, review_date, security_key)
    anti join indexes on changes.index_id = indexes.index_id and changes.date < indexes.built_from
    group by all
),

-- On a review date, "after" is after the events and before the review.
pre_review_values as (
    select
        index_id,
        review_date as date,
        sum(value) as closing_value
    from pre_review
    group by index_id, review_date
),

valued as (
    select
        counted.*,
        counted.units_before * bases.effective_basis / coalesce(adjustments.share_paf, 1) as shares_before,
        counted.units_after * bases.effective_basis as shares_after,
        listings.units_per_major * rates.spot as units_per_usd,
        shares_before * (prices.price + coalesce(adjustments.adjustment, 0))
        / coalesce(adjustments.conversion, 1) / units_per_usd as value_before,
        shares_after * prices.price / units_per_usd as value_after
    from counted
    inner join listings on counted.security_key = listings.security_key and {{ in_force('listings', 'counted.date') }}
    inner join bases on counted.security_key = bases.security_key and {{ in_force('bases', 'counted.date') }}
    inner join prices on counted.security_key = prices.security_key and counted.date = prices.date
    inner join rates on listings.currency = rates.currency and counted.date = rates.date
    left join adjustments on counted.security_key = adjustments.security_key and counted.date = adjustments.date
)

select
    index_id,
    date,
    valued.security_key,
    valued.cause,
    valued.related_key,
    valued.shares_before,
    valued.shares_after,
    coalesce({{ divide('valued.value_before', 'index_values.price_usd') }}, 0) as weight_before,
    coalesce(
        {{ divide('valued.value_after', 'coalesce(pre_review_values.closing_value, index_values.closing_value)') }}, 0
    ) as weight_after
from valued
inner join index_values using (index_id, date)
left join pre_review_values using (index_id, date)
