-- depends_on: {{ ref('int_market_refusals') }}

with

positions as (select * from {{ ref('int_index_positions') }}),
listings as (select * from {{ ref('int_listings') }}),
span as (select * from {{ ref('int_market_span') }})

{{ in_buckets('positions') }}
