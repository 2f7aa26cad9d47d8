{{ config(meta={'scope': 'index'}) }}

-- Section 3.1. From its current weight x and its target y, a constituent moves to x + (y - x) * (1 - turnover_buffer).
-- Deletions leave in full, so the results are scaled to sum to 1. If nothing is left to scale, the target stands.
with

moved as (
    select
        index_id,
        review_date,
        constituents.security_id,
        constituents.buffered_weight,
        constituents.current_weight as x,
        constituents.target_weight as y,
        -- Official and minimum volatility reviews have no buffer.
        if(constituents.selection_reason = 'official' or indexes.method = 'min_vol', 0, indexes.turnover_buffer)
            as buffer,
        x + (y - x) * (1 - buffer) as moved_weight
    from {{ ref('review_constituents') }} as constituents
    inner join {{ ref('indexes') }} as indexes using (index_id)
)

select *, if(sum(moved_weight) over review = 0, y, moved_weight / sum(moved_weight) over review) as expected_weight
from moved
window review as (partition by index_id, review_date)
qualify {{ differ('buffered_weight', 'expected_weight') }}
