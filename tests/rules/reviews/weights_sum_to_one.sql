{{ config(meta={'scope': 'index'}) }}

-- At each step from target to final, a review's weights sum to 1, and none is negative.
select
    index_id,
    review_date,
    step,
    sum(value) as total,
    min(value) as smallest
from {{ ref('review_constituents') }}
unpivot (value for step in (target_weight, buffered_weight, uncapped_weight, capped_weight, weight))
group by index_id, review_date, step
having abs(total - 1) > 1e-9 or smallest < 0
