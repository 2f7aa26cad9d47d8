{{ config(meta={'scope': 'index'}) }}

-- Section 2.3. Rank 1 has the highest composite, at ten decimals, or the best value of the rank_by descriptor, with
-- missing values last. Ties go to the larger parent weight at the weights day's prices, and then to the smaller id.
with

indexes as (select * from {{ ref('int_indexes') }}),

ranking_values as (
    select index_id, scores.review_date, scores.security_id, descriptors.sign * scores.value as value
    from {{ ref('descriptor_scores') }} as scores
    inner join (select index_id, rank_by as descriptor from indexes) using (index_id, descriptor)
    inner join {{ ref('stg_descriptors') }} as descriptors using (descriptor)
),

members as (
    select
        index_id,
        review_date,
        security_id,
        ids.security_key,
        scores.rank,
        round(if(indexes.rank_by <> 'score', coalesce(ranking_values.value, '-infinity'), scores.composite_z), 10)
            as merit,
        explanations.parent_weight / coalesce(growths.growth, 1) as parent_weight,
        growths.growth is not null as has_drifted
    from {{ ref('factor_scores') }} as scores
    inner join {{ ref('review_explanations') }} as explanations using (index_id, review_date, security_id)
    inner join indexes using (index_id)
    inner join {{ ref('int_security_ids') }} as ids using (security_id)
    left join ranking_values using (index_id, review_date, security_id)
    left join {{ growth_since_the_weights_day() }} as growths using (index_id, review_date, security_id)
)

-- Each member is compared with the one above it. Weights that have drifted are equal only up to rounding, so the ids
-- need not decide between them. A key sorts as the security's first id does.
select *
from members
window by_rank as (partition by index_id, review_date order by rank)
qualify
    rank is distinct from row_number() over by_rank
    or case
        when merit <> lag(merit) over by_rank then merit > lag(merit) over by_rank
        when parent_weight <> lag(parent_weight) over by_rank or has_drifted or lag(has_drifted) over by_rank
            then parent_weight > lag(parent_weight) over by_rank * (1 + 1e-12)
        else security_key < lag(security_key) over by_rank
    end
