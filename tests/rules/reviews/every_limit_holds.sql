{{ config(meta={'scope': 'index'}) }}

-- The published weights are added up again by group. A band may be wider than stated by only so many steps.
with

totals as (
    select
        index_id,
        review_date,
        selected.level,
        selected.group_id,
        sum(constituents.capped_weight) as weight
    from {{ ref('review_constituents') }} as constituents
    inner join {{ ref('int_security_ids') }} using (security_id)
    inner join {{ ref('int_limit_members') }} as selected using (index_id, review_date, security_key)
    where constituents.selection_reason <> 'official'
    group by index_id, review_date, selected.level, selected.group_id
),

widenings as (
    select index_id, review_date, max(widening) as widening from {{ ref('int_limit_solutions') }}
    group by index_id, review_date
)

select index_id, review_date, level, group_id, totals.weight
from totals
inner join {{ ref('int_limit_bounds') }} as bounds using (index_id, review_date, level, group_id)
inner join {{ ref('int_indexes') }} as indexes using (index_id)
left join widenings using (index_id, review_date)
where
    totals.weight < {{ lower_limit('bounds', 'widenings.widening') }} - 1e-10
    or totals.weight > {{ upper_limit('bounds', 'widenings.widening') }} + 1e-10
    or widenings.widening > {{ var('limit_widenings') }} * indexes.limit_step + 1e-12

union all
select index_id, review_date, level, "group", weight_after
from {{ ref('review_limits') }}
where weight_after not between lower_limit - 1e-10 and upper_limit + 1e-10
