with

solutions as (select * from {{ ref('int_min_vol_solutions') }}),
index_reviews as (select * from {{ ref('int_index_reviews') }}),
reviews as (select * from {{ ref('reviews') }})

-- No limit applies to an official review, so only its risk is given.
select
    index_id,
    review_date,
    index_reviews.status,
    if(is_official, 'official', solutions.solver_status) as solver_status,
    not is_official and solutions.solver_status <> 'solved' as is_skipped,
    if(is_official, null, solutions.relaxations) as relaxations,
    if(is_official, null, solutions.turnover_limit) as turnover_limit,
    if(is_official, null, solutions.smallest_weight) as smallest_weight,
    reviews.constituent_count,
    reviews.one_way_turnover,
    if(is_official, solutions.official_forecast_risk, solutions.forecast_risk) as forecast_risk,
    solutions.parent_forecast_risk,
    if(is_official, null, solutions.unrounded_forecast_risk) as unrounded_forecast_risk,
    case
        when is_official or solutions.conflicts is null then null
        when len(solutions.conflicts) = 0 then 'largest_weight'
        else array_to_string(solutions.conflicts, '|')
    end as conflicting_limits
from index_reviews
left join solutions using (index_id, review_date)
left join reviews using (index_id, review_date)
where index_reviews.method = 'min_vol' and not index_reviews.is_lead_in
