with

listings as (select * from {{ ref('int_listings') }}),
span as (select * from {{ ref('int_market_span') }}),

positions as (
    select parent_id as index_id, security_key, valid_from, valid_to, float_shares as shares
    from {{ ref('int_parent_positions') }}
)

{{ in_buckets('positions') }}
