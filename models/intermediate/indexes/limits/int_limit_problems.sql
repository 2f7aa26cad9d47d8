-- depends_on: {{ ref('int_cap_refusals') }}

with

bounds as (select * from {{ ref('int_limit_bounds') }}),
selected as (select * from {{ ref('int_limit_members') }}),
indexes as (select * from {{ ref('int_indexes') }})

select
    index_id,
    review_date,
    level,
    group_id,
    bounds.size_order,
    bounds.least_weight,
    bounds.most_weight,
    bounds.centre,
    bounds.band,
    indexes.limit_step,
    {{ var('limit_widenings') }} as most_widenings,
    indexes.large_issuer_threshold,
    indexes.large_issuer_total,
    selected.security_key,
    selected.buffered_weight
from bounds
inner join indexes using (index_id)
inner join selected using (index_id, review_date, level, group_id)
where indexes.has_crossing_limits
