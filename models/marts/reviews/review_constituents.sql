with

constituents as (select * from {{ ref('int_constituents') }}),
pre_review as (select * from {{ ref('int_pre_review_weights') }}),
ids as (select * from {{ ref('int_security_ids') }}),
reviews as (select * from {{ ref('int_index_reviews') }})

select
    index_id,
    review_date,
    ids.security_id,
    constituents.issuer_id,
    constituents.selection_reason,
    constituents.parent_weight,
    constituents.target_weight,
    coalesce(constituents.current_weight, pre_review.uncapped_weight, 0) as current_weight,
    constituents.buffered_weight,
    constituents.weight,
    constituents.constraint_factor,
    constituents.capped_weight,
    constituents.uncapped_weight
from constituents
left join pre_review using (index_id, review_date, security_key)
inner join ids on constituents.security_key = ids.security_key and {{ in_force('ids', 'constituents.review_date') }}
semi join (
    select * from reviews
    where not is_lead_in
) using (index_id, review_date)
