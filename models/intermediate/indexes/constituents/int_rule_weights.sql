with

weights as (
    select * from {{ ref('int_capped_weights') }}
    {% if var('build_min_vol') -%}
    union all by name
    select * from {{ ref('int_min_vol_weights') }}
    {%- endif %}
)

-- Weights are set at the prices of the weights day, and drift until the review's close.
select
    *,
    capped_weight * growth / sum(capped_weight * growth) over review as weight,
    buffered_weight * growth / sum(buffered_weight * growth) over review as uncapped_weight
from weights
window review as (partition by index_id, review_date)
