{{ config(meta={'scope': 'index'}) }}

-- Section 2.2.1. A factor is the weighted mean of its descriptors' relative z-scores, with the weights of the member's
-- sector group. Where only 12-month momentum is missing, 6-month momentum stands alone.
with

weights as (
    select weights.*, descriptors.factor, descriptors.drop_if_missing
    from {{ ref('descriptor_weights') }} as weights
    inner join {{ ref('stg_descriptors') }} as descriptors using (descriptor)
    where descriptors.factor is not null
),

-- Left joins stay in this order, which is the quick one.
terms as (
    select
        index_id,
        review_date,
        security_id,
        weights.factor,
        case weights.factor
            when 'quality' then members.quality_z
            when 'value' then members.value_z
            when 'momentum' then members.momentum_z
            when 'volatility' then members.volatility_z
        end as factor_z,
        scores.value,
        scores.relative_z_score,
        weights.weight,
        if(weights.drop_if_missing and scores.value is null, 0, weights.weight) as kept_weight
    from {{ ref('descriptor_scores') }} as scores
    left join {{ ref('factor_scores') }} as members using (index_id, review_date, security_id)
    left join weights using (sector_group, descriptor)
    -- An index with score terms of its own does not publish the factors' descriptors.
    where index_id not in (select own.index_id from {{ ref('int_score_terms') }} as own)
)

select
    index_id,
    review_date,
    security_id,
    factor,
    any_value(factor_z) as published_z,
    if(
        count(value) > 0,
        sum(kept_weight * relative_z_score) / sum(kept_weight),
        sum(weight * relative_z_score) / sum(weight)
    ) as expected_z
from terms
group by index_id, review_date, security_id, factor
having count(weight) > 0 and {{ differ('published_z', 'expected_z') }}
