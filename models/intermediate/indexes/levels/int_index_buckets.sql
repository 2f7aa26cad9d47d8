-- depends_on: {{ ref('int_market_refusals') }}

with

positions as (select * from {{ ref('int_index_positions') }}),
listings as (select * from {{ ref('int_listings') }}),
span as (select * from {{ ref('int_market_span') }}),
starts as (select * from {{ ref('int_starts') }}),

held as (
    {{ held_from_start('positions', 'starts') }}
),

listed as (
    {{ split_by_listing('held', 'listings') }}
)

select
    listed.*,
    {{ each_date_bucket('listed.valid_from', 'least(listed.valid_to, span.last_date)') }} as bucket
from listed
cross join span
