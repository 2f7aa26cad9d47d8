-- Book, section 2.2.1: what each descriptor adds to its factor.
--
--     term = relative z * weight / sum of the weights of the factor's descriptors
--
-- The weights depend on the sector group, and are in the seed descriptor_weights.

with

z_scores as (select * from {{ ref('int_relative_z_scores') }}),
descriptors as (select * from {{ ref('stg_descriptors') }}),
descriptor_weights as (select * from {{ ref('descriptor_weights') }}),

weighted as (
    select
        z_scores.*,
        descriptors.factor,
        descriptor_weights.weight,
        descriptors.drop_if_missing and z_scores.value is null as is_droppable
    from z_scores
    inner join descriptors using (descriptor)
    left join descriptor_weights using (sector_group, descriptor)
),

-- Appendix III: where only 12-month momentum is missing, it is dropped and 6-month momentum stands alone.
factors as (
    select
        scoring_key,
        security_key,
        factor,
        count(value) > 0 as has_a_value,
        sum(weight) - if(has_a_value, sum(if(is_droppable, weight, 0)), 0) as total_weight
    from weighted
    where weight is not null
    group by scoring_key, security_key, factor
)

select
    weighted.* exclude (weight, is_droppable),
    case
        when weighted.is_droppable and factors.has_a_value then null
        else weighted.relative_z_score * weighted.weight / factors.total_weight
    end as term
from weighted
left join factors using (scoring_key, security_key, factor)
