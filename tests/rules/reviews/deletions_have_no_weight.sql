{{ config(meta={'scope': 'index'}) }}

select
    index_id,
    review_date,
    security_id,
    changes.weight_after,
    constituents.weight
from {{ ref('review_changes') }} as changes
left join {{ ref('review_constituents') }} as constituents using (index_id, review_date, security_id)
where changes.change = 'deletion' and (changes.weight_after <> 0 or constituents.weight is not null)
