with

solutions as (select * from {{ ref('int_min_vol_solutions') }}),
weights as (select * from {{ ref('int_min_vol_weights') }}),
reviews as (select * from {{ ref('int_detailed_reviews') }}),
ids as (select * from {{ ref('int_security_ids') }}),

margins as (
    select
        index_id,
        review_date,
        hurdle,
        unnest(universe_keys) as security_key,
        unnest(largest_weights) as largest_weight,
        unnest(marginal_risks) as marginal_risk,
        unnest(limit_effects) as limit_effect,
        unnest(limits) as limits
    from solutions
    where hurdle is not null
)

select
    index_id,
    review_date,
    ids.security_id,
    margins.marginal_risk,
    margins.hurdle,
    margins.limit_effect,
    case
        when margins.largest_weight = 0 then 'not_eligible'
        when weights.capped_weight > 0 and margins.marginal_risk <= margins.hurdle + 0.005 then 'lowers_risk'
        when weights.capped_weight is null and margins.marginal_risk > margins.hurdle then 'adds_risk'
        -- The limits explain it only if, with their pull, it falls on the other side of the hurdle.
        when weights.capped_weight > 0 and margins.marginal_risk - margins.limit_effect <= margins.hurdle + 1e-4
            then 'held_by_limit'
        when weights.capped_weight is null and margins.marginal_risk - margins.limit_effect > margins.hurdle + 1e-4
            then 'barred_by_limit'
        else 'smallest_weight'
    end as reason,
    if(reason like '%by_limit', nullif(margins.limits, ''), null) as limits,
    coalesce(weights.capped_weight > margins.largest_weight - 1e-8, false) as is_at_largest_weight
from margins
inner join reviews using (index_id, review_date)
left join weights using (index_id, review_date, security_key)
inner join ids on margins.security_key = ids.security_key and {{ in_force('ids', 'reviews.pricing_date') }}
where not reviews.is_official
