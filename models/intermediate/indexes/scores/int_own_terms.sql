-- Beyond the book: an index with score_terms weights descriptors directly, in place of the four factors.
--
--     contribution = relative z * weight / sum of the weights that count for the member

with

reviews as (select * from {{ ref('int_index_reviews') }}),
terms as (select * from {{ ref('int_score_terms') }}),
z_scores as (select * from {{ ref('int_factor_terms') }}),
sector_groups as (select distinct sector_group from {{ ref('sectors') }}),

-- A row for a sector group replaces, for that group, the same descriptor's row with none.
weights as (
    select terms.* replace (sector_groups.sector_group as sector_group)
    from terms
    inner join sector_groups on coalesce(terms.sector_group = sector_groups.sector_group, true)
    qualify row_number() over (
        partition by terms.index_id, terms.descriptor, sector_groups.sector_group order by terms.sector_group nulls last
    ) = 1
)

-- The composite is a weighted mean. A term that is skipped leaves both of its sums.
select
    index_id,
    reviews.review_date,
    z_scores.security_key,
    descriptor,
    z_scores.relative_z_score * weights.weight
    / sum(weights.weight) over (partition by index_id, reviews.review_date, z_scores.security_key) as contribution
from reviews
inner join weights using (index_id)
inner join z_scores using (scoring_key, sector_group, descriptor)
where reviews.method <> 'min_vol' and weights.weight > 0 and (z_scores.value is not null or weights.if_missing = 'mean')
