with

solutions as (select * from {{ ref('int_min_vol_solutions') }}),
candidates as (select * from {{ ref('int_min_vol_candidates') }}),
reviews as (select * from {{ ref('int_index_reviews') }}),

weights as (
    select
        index_id,
        review_date,
        unnest(security_keys) as security_key,
        unnest(solutions.weights) as weight,
        unnest(current_weights) as current_weight
    from solutions
)

-- In the columns of any other review. There is no buffer or cap, so each step has the same weight.
select
    index_id,
    review_date,
    security_key,
    if(reviews.rule_kind = 'reweight', 'kept', 'optimized') as selection_reason,
    candidates.growth,
    weights.weight as target_weight,
    weights.current_weight,
    weights.weight as buffered_weight,
    weights.weight as capped_weight
from weights
inner join candidates using (index_id, review_date, security_key)
inner join reviews using (index_id, review_date)
