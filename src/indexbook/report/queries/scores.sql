-- needs indexes
-- Of the latest review. Each index keeps its share of the room, for its constituents and then the best ranked.
with

latest as (
    select index_id, max(review_date) as review_date from reviews
    group by index_id
)

select
    index_id,
    security_id,
    rank,
    round(quality_z, 2) as quality_z,
    round(value_z, 2) as value_z,
    round(momentum_z, 2) as momentum_z,
    round(volatility_z, 2) as volatility_z,
    round(factor_scores.composite_z, 2) as composite_z,
    if(rule in ('optimized', 'not_optimal'), coalesce(optimizer.reason, rule), rule) as rule,
    round(weight, 6) as weight,
    round(optimizer.marginal_risk, 2) as marginal_risk,
    optimizer.limits
from factor_scores
inner join latest using (index_id, review_date)
inner join review_explanations using (index_id, review_date, security_id, rank)
left join min_vol_explanations as optimizer using (index_id, review_date, security_id)
qualify
    row_number() over (partition by index_id order by weight desc nulls last, rank asc)
    <= (select greatest(10, 22000 // greatest(count(*), 1)) from latest)
order by index_id, rank
