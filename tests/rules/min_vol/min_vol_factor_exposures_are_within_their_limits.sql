-- From the published scores: the active exposure is within the band times the score's deviation.
with

scores as (
    select
        index_id,
        review_date,
        coalesce(constituents.capped_weight, 0) - members.parent_weight as active_weight,
        ln(members.closing_parent_weight) as size_z,
        factor_scores.value_z,
        factor_scores.quality_z,
        factor_scores.momentum_z
    from {{ ref('factor_scores') }} as factor_scores
    inner join {{ ref('min_vol_reviews') }} as reviews using (index_id, review_date)
    inner join {{ ref('int_index_reviews') }} using (index_id, review_date)
    inner join {{ ref('int_members') }} as members using (members_key, security_id)
    left join {{ ref('review_constituents') }} as constituents using (index_id, review_date, security_id)
    where reviews.solver_status = 'solved'
)

select
    index_id,
    review_date,
    factor,
    sum(active_weight * z) / stddev_pop(z) as active_exposure
from scores unpivot (z for factor in (size_z, value_z, quality_z, momentum_z))
inner join {{ ref('int_min_vol_limits') }} as limits using (index_id)
group by index_id, review_date, factor, limits.factor_band
having stddev_pop(z) >= 1e-6 and abs(active_exposure) > limits.factor_band + 1e-7
