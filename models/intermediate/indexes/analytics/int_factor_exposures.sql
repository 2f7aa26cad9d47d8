with

weights as (select * from {{ ref('int_month_end_weights') }}),
styles as (select * from {{ ref('int_style_exposures') }}),
reviews as (select * from {{ ref('int_index_reviews') }}),
calendar as (select * from {{ ref('int_calendar') }}),
span as (select * from {{ ref('int_market_span') }}),

month_ends as (
    select distinct least(calendar.month_end, span.last_date) as date
    from calendar
    cross join span
),

scored_reviews as (
    select
        index_id,
        parent_id,
        scoring_key,
        review_date as valid_from,
        {{ until_next('review_date', 'index_id') }} as valid_to
    from reviews
    where scoring_key is not null
),

-- Scores are those of the index's latest review. A security that has joined since counts as average.
dated as materialized (
    select scored_reviews.index_id, scored_reviews.parent_id, scored_reviews.scoring_key, month_ends.date
    from scored_reviews
    inner join month_ends on {{ in_force('scored_reviews', 'month_ends.date') }}
),

portfolios as (
    select index_id, scoring_key, date from dated
    union distinct
    select parent_id as index_id, scoring_key, date from dated
),

-- The left join also makes DuckDB pair weights with portfolios first, which is the cheap order.
exposures as (
    select
        index_id,
        scoring_key,
        date,
        sum(weights.weight * styles.size) as size,
        sum(weights.weight * styles.value) as value,
        sum(weights.weight * styles.quality) as quality,
        sum(weights.weight * styles.momentum) as momentum,
        sum(weights.weight * styles.volatility) as volatility
    from weights
    inner join portfolios using (index_id, date)
    left join styles using (scoring_key, security_key)
    group by index_id, scoring_key, date
),

by_factor as (
    select * from exposures unpivot (exposure for factor in (size, value, quality, momentum, volatility))
)

select
    index_id,
    date,
    own.factor,
    own.exposure,
    parents.exposure as parent_exposure
from by_factor as own
inner join dated using (index_id, scoring_key, date)
inner join by_factor as parents
    on
        dated.parent_id = parents.index_id
        and dated.scoring_key = parents.scoring_key
        and dated.date = parents.date
        and own.factor = parents.factor
