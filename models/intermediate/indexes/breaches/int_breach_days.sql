--     breached = weight > upper limit * (1 + tolerance), or weight < lower limit * (1 - tolerance)
--
-- A review meets its limits only to ten decimals, so a weight must pass one by more than that.

{% set margin = '1e-9' -%}

with

weights as (select * from {{ ref('int_watched_weights') }}),
limits as (select * from {{ ref('int_watched_limits') }}),
indexes as (select * from {{ ref('int_indexes') }}),

days as (select distinct index_id, review_date, date from weights),

compared as (
    -- A country or a sector that loses all its holdings has a weight of 0. A security or issuer that leaves has none.
    select index_id, date, level, group_id, coalesce(weights.weight, 0) as weight, lower_limit, upper_limit
    from limits
    inner join days using (index_id, review_date)
    left join weights using (index_id, review_date, date, level, group_id)
    where weights.weight is not null or level not in ('security', 'issuer')

    union all

    -- The tolerance also raises the threshold above which an issuer is large.
    select index_id, weights.date, 'large_issuers', 'All', sum(weights.weight), 0, indexes.large_issuer_total
    from weights
    inner join indexes using (index_id)
    where
        weights.level = 'issuer'
        and weights.weight > indexes.large_issuer_threshold * (1 + indexes.limit_tolerance) + {{ margin }}
    group by index_id, weights.date, indexes.large_issuer_total
)

select
    index_id,
    compared.date,
    compared.level,
    compared.group_id,
    compared.weight,
    compared.weight > compared.upper_limit as is_above,
    if(is_above, compared.upper_limit, compared.lower_limit) as limit_weight,
    limit_weight * (1 + if(is_above, 1, -1) * indexes.limit_tolerance) as tolerated_weight
from compared
inner join indexes using (index_id)
where if(is_above, 1, -1) * (compared.weight - tolerated_weight) > {{ margin }}
