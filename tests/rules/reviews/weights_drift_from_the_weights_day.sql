{{ config(meta={'scope': 'index'}) }}

-- The final weight is the capped one, grown from the weights day to the review's close and rescaled.
select
    index_id,
    review_date,
    security_id,
    constituents.weight,
    constituents.capped_weight * if(reviews.is_official, 1, members.growth) as grown,
    grown / sum(grown) over (partition by index_id, review_date) as expected_weight
from {{ ref('review_constituents') }} as constituents
inner join {{ ref('int_index_reviews') }} as reviews using (index_id, review_date)
left join {{ ref('int_members') }} as members using (members_key, security_id)
qualify not coalesce(abs(constituents.weight - expected_weight) <= 1e-12, false)
