with

constituents as (select * rename (security_key as origin_key) from {{ ref('int_constituents') }}),
lot_values as (select * from {{ ref('int_lot_values') }}),
unpaid_mergers as (select * from {{ ref('int_unpaid_mergers') }}),
periods as (select * from {{ ref('int_review_periods') }})

-- The capped index just before a review, after that close's events.
select
    periods.index_id,
    periods.review_date,
    lot_values.security_key,
    sum(constituents.index_value * lot_values.growth) as value,
    coalesce({{ divide('value', 'sum(value) over review') }}, 0) as weight,
    sum(constituents.uncapped_weight * coalesce(constituents.revaluation, 1) * lot_values.growth) as uncapped_value,
    {{ divide('uncapped_value', 'sum(uncapped_value) over review') }} as uncapped_weight
from constituents
inner join lot_values using (carry_id, review_date, origin_key)
anti join unpaid_mergers using (index_id, review_date, needs_one_of_each)
inner join periods
    on
        constituents.index_id = periods.index_id
        and lot_values.review_date = periods.previous_review_date
        and lot_values.later_review_date = periods.review_date
group by periods.index_id, periods.review_date, lot_values.security_key
window review as (partition by periods.index_id, periods.review_date)
