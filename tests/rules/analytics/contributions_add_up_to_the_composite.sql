{{ config(meta={'scope': 'index'}) }}

-- The descriptors' contributions add up to the composite, and so do the factors', unless the index rescores it.
with

unscaled as (
    select * from {{ ref('int_indexes') }}
    where rescore_within is null
),

own_terms as (
    select index_id, review_date, security_id, coalesce(sum(contribution), 0) as from_terms
    from {{ ref('descriptor_scores') }}
    where
        index_id in (
            select unscaled.index_id from unscaled
            where unscaled.has_own_score
        )
    group by index_id, review_date, security_id
)

select
    index_id,
    review_date,
    security_id,
    composite_z,
    quality_contribution + value_contribution + momentum_contribution + volatility_contribution as from_factors,
    list_sum([*columns('_contribution$')]) - from_factors as from_descriptors,
    -- A descriptor that was added to a factor has no column of its own here.
    len([*columns('_contribution$')]) = (
        select count(factor) + count(distinct factor) from {{ ref('stg_descriptors') }}
    ) as has_every_descriptor
from {{ ref('review_explanations') }}
semi join unscaled using (index_id)
left join own_terms using (index_id, review_date, security_id)
where not coalesce(
    abs(own_terms.from_terms - composite_z) < 1e-9,
    abs(from_factors - composite_z) + if(has_every_descriptor, abs(from_descriptors - composite_z), 0) < 1e-9,
    false
)
