with

calendar as (select * from {{ ref('int_review_calendar') }}),
months as (select * from {{ ref('int_review_months') }}),
schedules as (select * from {{ ref('int_review_schedules') }}),
uses as (select * from {{ ref('int_descriptor_uses') }}),
parents as (select * from {{ ref('int_parent_rules') }}),
floors as (select * from {{ ref('int_parent_floors') }}),
definitions as (select * from {{ ref('int_definitions') }}),
official as (select distinct index_id, review_date from {{ ref('stg_official_constituents') }}),
prices as (select * from {{ ref('stg_prices') }}),
supplied as (select * from {{ ref('stg_descriptor_values') }}),
span as (select * from {{ ref('int_market_span') }}),
starts as (select * from {{ ref('int_starts') }}),

-- An extra review can fall in any month.
reviews as (
    select index_id, data_date from calendar
    union all
    select months.index_id, months.data_date
    from months
    semi join schedules on months.index_id = schedules.index_id and schedules.has_extra_reviews
),

needs as (
    select index_id, descriptor from uses
    union all
    select parent_id as index_id, unnest(['market_value', 'issuer_value']) as descriptor from parents
    union all
    select parent_id as index_id, descriptor from floors
),

-- The costs of a review need two descriptors, whatever the rules use. With no volumes they cannot be had.
costed as (
    select data_date
    from (
        select index_id, data_date from reviews
        union all
        select index_id, review_date from official
        anti join calendar using (index_id, review_date)
        left join starts using (index_id)
        where not {{ is_left_out('review_date', 'starts.built_from') }}
    ) as dated
    semi join definitions on dated.index_id = definitions.index_id and definitions.detail = 'full'
    where
        exists (
            from prices
            where prices.volume > 0
        )
        or exists (
            from supplied
            where supplied.descriptor = 'traded_value_3m'
        )
),

wanted as (
    select reviews.data_date, needs.descriptor, true as is_for_rules
    from reviews
    inner join needs using (index_id)
    union all
    select data_date, unnest(['volatility_1y', 'traded_value_3m']), false from costed
)

select wanted.data_date, wanted.descriptor, bool_or(wanted.is_for_rules) as is_for_rules
from wanted
inner join span on wanted.data_date <= span.last_date
group by wanted.data_date, wanted.descriptor
