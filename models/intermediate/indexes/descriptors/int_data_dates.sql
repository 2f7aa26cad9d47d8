with

calendar as (select * from {{ ref('int_review_calendar') }}),
months as (select * from {{ ref('int_review_months') }}),
schedules as (select * from {{ ref('int_review_schedules') }}),
uses as (select * from {{ ref('int_descriptor_uses') }}),
parents as (select * from {{ ref('int_parent_rules') }}),
floors as (select * from {{ ref('int_parent_floors') }}),
span as (select * from {{ ref('int_market_span') }}),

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
)

select distinct reviews.data_date, needs.descriptor
from reviews
inner join needs using (index_id)
inner join span on reviews.data_date <= span.last_date
