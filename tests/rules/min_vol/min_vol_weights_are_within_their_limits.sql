{{ config(meta={'scope': 'index'}) }}

select
    index_id,
    review_date,
    security_id,
    constituents.capped_weight,
    constituents.parent_weight * members.parent_weight / members.closing_parent_weight as weights_day_parent_weight
from {{ ref('review_constituents') }} as constituents
inner join {{ ref('min_vol_reviews') }} as reviews using (index_id, review_date)
inner join {{ ref('int_min_vol_limits') }} as limits using (index_id)
inner join {{ ref('int_index_reviews') }} as index_reviews using (index_id, review_date)
left join {{ ref('int_members') }} as members using (members_key, security_id)
where not index_reviews.is_official and (
    reviews.is_skipped
    or constituents.capped_weight
    > least(limits.max_weight, limits.max_parent_multiple * weights_day_parent_weight) + 1e-9
    or constituents.capped_weight < reviews.smallest_weight - 1e-9
)
