{{ config(meta={'scope': 'index'}) }}

-- The active exposure is within the factor's band times the score's deviation.
with

scores as (
    select
        index_id,
        review_date,
        coalesce(constituents.capped_weight, 0) - members.parent_weight as active_weight,
        ln(members.closing_parent_weight) as size_z,
        styles.value_z,
        styles.quality_z,
        styles.momentum_z
    from {{ ref('min_vol_reviews') }} as reviews
    inner join {{ ref('int_index_reviews') }} using (index_id, review_date)
    inner join {{ ref('int_members') }} as members using (members_key)
    inner join {{ ref('int_style_exposures') }} as styles using (scoring_key, security_key)
    left join {{ ref('review_constituents') }} as constituents using (index_id, review_date, security_id)
    where reviews.solver_status = 'solved'
)

select
    index_id,
    review_date,
    factor,
    case factor
        when 'size_z' then limits.size_band
        when 'value_z' then limits.value_band
        when 'quality_z' then limits.quality_band
        else limits.momentum_band
    end as band,
    sum(active_weight * z) / stddev_pop(z) as active_exposure
from scores unpivot (z for factor in (size_z, value_z, quality_z, momentum_z))
inner join {{ ref('int_min_vol_limits') }} as limits using (index_id)
group by index_id, review_date, factor, band
having stddev_pop(z) >= 1e-6 and abs(active_exposure) > band + 1e-7
