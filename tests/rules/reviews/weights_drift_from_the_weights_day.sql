{{ config(meta={'scope': 'index'}) }}

-- Weights are set at the prices of the weights day. By the review's close each has grown with its security's adjusted
-- price in dollars: the capped weight into the final one, and the buffered weight into the uncapped one.
with

constituents as (
    select constituents.*, if(constituents.selection_reason = 'official', 1, coalesce(growths.growth, 1)) as growth
    from {{ ref('review_constituents') }} as constituents
    left join {{ growth_since_the_weights_day() }} as growths using (index_id, review_date, security_id)
)

select
    index_id,
    review_date,
    security_id,
    weight,
    capped_weight * growth / sum(capped_weight * growth) over review as expected_weight,
    uncapped_weight,
    buffered_weight * growth / sum(buffered_weight * growth) over review as expected_uncapped_weight
from constituents
window review as (partition by index_id, review_date)
qualify {{ differ('weight', 'expected_weight') }} or {{ differ('uncapped_weight', 'expected_uncapped_weight') }}
