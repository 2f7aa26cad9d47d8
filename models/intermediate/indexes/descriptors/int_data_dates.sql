with

calendar as (select * from {{ ref('int_review_calendar') }}),
uses as (select * from {{ ref('int_descriptor_uses') }}),
parents as (select * from {{ ref('int_parent_rules') }}),
floors as (select * from {{ ref('int_parent_floors') }}),
span as (select * from {{ ref('int_market_span') }}),

needs as (
    select index_id, descriptor from uses
    union all
    select parent_id as index_id, unnest(['market_value', 'issuer_value']) as descriptor from parents
    union all
    select parent_id as index_id, descriptor from floors
)

select distinct calendar.data_date, needs.descriptor
from calendar
inner join needs using (index_id)
inner join span on calendar.data_date <= span.last_date
