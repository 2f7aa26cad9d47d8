with

reviews as (select * from {{ ref('int_detailed_reviews') }}),
uses as (select * from {{ ref('int_descriptor_uses') }}),
z_scores as (select * from {{ ref('int_factor_terms') }}),
factor_weights as (select * from {{ ref('int_factor_weights') }}),
own_terms as (select * from {{ ref('int_own_terms') }}),
descriptors as (select * from {{ ref('stg_descriptors') }}),
ids as (select * from {{ ref('int_security_ids') }}),

-- The hint has DuckDB join the small tables first, which saves about a fifth of the time.
used as materialized (
    select index_id, reviews.review_date, reviews.scoring_key, descriptor, factor_weights.weight as factor_weight
    from reviews
    inner join uses using (index_id)
    inner join descriptors using (descriptor)
    left join factor_weights using (index_id, factor)
    where uses.is_used
)

select
    index_id,
    review_date,
    ids.security_id,
    descriptor,
    z_scores.value,
    z_scores.z_score,
    z_scores.relative_z_score,
    z_scores.value is null as is_imputed,
    coalesce(z_scores.term * used.factor_weight, own_terms.contribution) as contribution
from z_scores
inner join used using (scoring_key, descriptor)
left join own_terms using (index_id, review_date, security_key, descriptor)
inner join ids on z_scores.security_key = ids.security_key and {{ in_force('ids', 'used.review_date') }}
