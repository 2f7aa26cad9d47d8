with

listings as (select * from {{ ref('int_listings') }}),
span as (select * from {{ ref('int_market_span') }}),
starts as (select * from {{ ref('int_starts') }}),

positions as (
    select parent_id as index_id, security_key, valid_from, valid_to, float_shares as shares
    from {{ ref('int_parent_positions') }}
),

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
