-- depends_on: {{ ref('int_market_refusals') }}

with

index_positions as (select * from {{ ref('int_index_positions') }}),
parent_positions as (select * from {{ ref('int_parent_positions') }}),
listings as (select * from {{ ref('int_listings') }}),
span as (select * from {{ ref('int_market_span') }}),

positions as (
    select index_id, security_key, valid_from, valid_to, shares from index_positions
    union all
    select parent_id, security_key, valid_from, valid_to, float_shares from parent_positions
)

select
    positions.index_id,
    positions.security_key,
    greatest(positions.valid_from, listings.valid_from) as valid_from,
    least(positions.valid_to, listings.valid_to) as valid_to,
    listings.currency,
    -- Times a price as quoted, this is a value in the major currency.
    positions.shares / listings.units_per_major as scaled_shares,
    {{ each_date_bucket(
        'greatest(positions.valid_from, listings.valid_from)',
        'least(positions.valid_to, listings.valid_to, span.last_date)'
    ) }} as bucket
from positions
inner join listings on positions.security_key = listings.security_key and {{ overlap('positions', 'listings') }}
cross join span
