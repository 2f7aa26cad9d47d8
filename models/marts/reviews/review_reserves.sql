-- Only the eligible members of a full review have a place.
select
    index_id,
    review_date,
    security_id,
    row_number() over (partition by index_id, review_date order by rank) as reserve_rank,
    rank,
    selection_group
from {{ ref('review_explanations') }}
where place is not null and not is_selected
qualify reserve_rank <= {{ var('reserve_count') }}
