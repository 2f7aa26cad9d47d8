{{ config(meta={'scope': 'index'}) }}

-- Section 3.1. The constraint factor is weight / parent weight, so it is the part of the float shares that the index
-- holds. A security of an official review that is not in the parent has no factor. Locked shares can be on
-- any scale, so they are first scaled to the parent's value.
with

scales as (
    select index_id, review_date, sum(official.locked_value) / reviews.parent_value as share_scale
    from {{ ref('int_official_weights') }} as official
    inner join {{ ref('int_index_reviews') }} as reviews using (index_id, review_date)
    group by index_id, review_date, reviews.parent_value
)

select
    index_id,
    review_date,
    security_id,
    changes.index_shares,
    shares.float_shares,
    constituents.constraint_factor
from {{ ref('review_constituents') }} as constituents
inner join {{ published_reviews() }} as reviews using (index_id, review_date)
left join scales using (index_id, review_date)
left join {{ ref('review_changes') }} as changes using (index_id, review_date, security_id)
inner join {{ ref('int_security_ids') }} as ids using (security_id)
left join {{ ref('int_share_counts') }} as shares
    on ids.security_key = shares.security_key and {{ in_force('shares', 'reviews.price_date') }}
where if(
    constituents.parent_weight is null,
    constituents.constraint_factor is not null,
    {{ differ('constituents.constraint_factor',
        'changes.index_shares / coalesce(scales.share_scale, 1) / shares.float_shares',
        '1e-10 * constituents.constraint_factor') }}
)
