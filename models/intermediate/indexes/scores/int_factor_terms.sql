with

z_scores as (select * from {{ ref('int_relative_z_scores') }}),
descriptors as (select * from {{ ref('stg_descriptors') }}),
descriptor_weights as (select * from {{ ref('descriptor_weights') }}),

weighted as materialized (
    select
        z_scores.*,
        descriptors.factor,
        descriptor_weights.weight,
        descriptors.drop_if_missing and z_scores.value is null as is_droppable
    from z_scores
    inner join descriptors using (descriptor)
    left join descriptor_weights using (sector_group, descriptor)
),

totals as (
    select
        scoring_key,
        security_key,
        factor,
        -- Where only 12-month momentum is missing, 6-month momentum stands alone.
        count(value) > 0 as drops_missing,
        sum(weight) - if(drops_missing, sum(if(is_droppable, weight, 0)), 0) as total_weight
    from weighted
    where weight is not null
    group by scoring_key, security_key, factor
)

-- A factor is a weighted mean, so it is the sum of these terms.
select
    weighted.* exclude (weight, is_droppable),
    case
        when not (weighted.is_droppable and totals.drops_missing)
            then weighted.relative_z_score * weighted.weight / totals.total_weight
    end as term
from weighted
left join totals using (scoring_key, security_key, factor)
