-- depends_on: {{ ref('int_market_refusals') }}

with

index_positions as (select * from {{ ref('int_index_positions') }}),
parent_positions as (select * from {{ ref('int_parent_positions') }}),
securities as (select * from {{ ref('int_securities') }}),
span as (select * from {{ ref('int_market_span') }}),

positions as (
    select index_id, security_key, valid_from, valid_to, shares from index_positions
    union all
    select parent_id, security_key, valid_from, valid_to, float_shares from parent_positions
)

select
    positions.index_id,
    positions.security_key,
    positions.valid_from,
    positions.valid_to,
    securities.currency,
    -- Times a price as quoted, this is a value in the major currency.
    positions.shares / securities.units_per_major as scaled_shares,
    {{ each_date_bucket('positions.valid_from', 'least(positions.valid_to, span.last_date)') }} as bucket
from positions
inner join securities on positions.security_key = securities.security_key
cross join span
