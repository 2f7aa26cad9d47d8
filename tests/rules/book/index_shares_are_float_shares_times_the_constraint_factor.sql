{{ config(meta={'scope': 'index'}) }}

-- Section 3.1. The constraint factor is weight / parent weight, so it is the part of the float shares that the index
-- holds. A security of an official review that is not in the parent has no factor.
select
    index_id,
    review_date,
    security_id,
    changes.index_shares,
    shares.float_shares,
    constituents.constraint_factor
from {{ ref('review_constituents') }} as constituents
inner join {{ published_reviews() }} as reviews using (index_id, review_date)
left join {{ ref('review_changes') }} as changes using (index_id, review_date, security_id)
inner join {{ ref('int_security_ids') }} as ids using (security_id)
left join {{ ref('int_share_counts') }} as shares
    on ids.security_key = shares.security_key and {{ in_force('shares', 'reviews.price_date') }}
where if(
    constituents.parent_weight is null,
    constituents.constraint_factor is not null,
    {{ differ('constituents.constraint_factor', 'changes.index_shares / shares.float_shares',
        '1e-10 * constituents.constraint_factor') }}
)
