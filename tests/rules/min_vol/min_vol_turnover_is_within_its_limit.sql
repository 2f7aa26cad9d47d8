{{ config(meta={'scope': 'index'}) }}

-- Turnover is measured from weights that SQL carried through prices and events, not from the optimizer's own.
-- The limits that were used are those stated, or further down the ladder in its order.
with

-- At the weights day's prices.
held as (
    select
        index_id,
        review_date,
        security_id,
        changes.weight_before / coalesce(growths.growth, 1) as value,
        value / sum(value) over review * sum(changes.weight_before) over review as weight
    from {{ ref('review_changes') }} as changes
    inner join {{ ref('int_index_reviews') }} as reviews using (index_id, review_date)
    inner join {{ ref('int_security_ids') }} using (security_id)
    left join {{ ref('int_growths') }} as growths using (pricing_date, weights_pricing_date, security_key)
    where reviews.method = 'min_vol' and not reviews.is_official
    window review as (partition by index_id, review_date)
),

turnovers as (
    select
        index_id,
        review_date,
        sum(if(held.value > 0, greatest(held.weight - coalesce(constituents.capped_weight, 0), 0), 0)) as turnover
    from held
    left join {{ ref('review_constituents') }} as constituents using (index_id, review_date, security_id)
    group by index_id, review_date
)

select
    index_id,
    review_date,
    turnovers.turnover,
    reviews.turnover_limit,
    reviews.smallest_weight
from {{ ref('min_vol_reviews') }} as reviews
inner join turnovers using (index_id, review_date)
inner join {{ ref('int_min_vol_limits') }} as limits using (index_id)
where
    turnovers.turnover > coalesce(reviews.turnover_limit, 0) + 1e-8
    or reviews.turnover_limit > greatest(limits.max_turnover, limits.turnover_ceiling) + 1e-9
    or reviews.smallest_weight < least(limits.min_weight, limits.min_weight_floor) - 1e-9
    or (reviews.smallest_weight < limits.min_weight - 1e-9 and reviews.turnover_limit < limits.turnover_ceiling - 1e-9)
