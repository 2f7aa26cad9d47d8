-- depends_on: {{ ref('int_min_vol_refusals') }}

with

limits as (select * from {{ ref('int_min_vol_limits') }}),

steps as (
    select
        *,
        cast(ceil({{ exact('greatest(turnover_ceiling - max_turnover, 0) / turnover_step') }}) as integer)
            as turnover_steps,
        cast(ceil({{ exact('greatest(min_weight - min_weight_floor, 0) / min_weight_step') }}) as integer)
            as min_weight_steps,
        unnest(range(turnover_steps + min_weight_steps + 1)) as relaxations
    from limits
)

-- Turnover is raised first. Only once it is at its ceiling is the smallest weight lowered.
select
    index_id,
    relaxations,
    {{ exact('least(max_turnover + relaxations * turnover_step, greatest(max_turnover, turnover_ceiling))') }}
        as turnover_limit,
    {{ exact(
        'greatest(min_weight - greatest(relaxations - turnover_steps, 0) * min_weight_step,
        least(min_weight, min_weight_floor))'
    ) }} as smallest_weight
from steps
