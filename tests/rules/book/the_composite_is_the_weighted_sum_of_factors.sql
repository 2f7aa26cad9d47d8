{{ config(meta={'scope': 'index'}) }}

-- Section 2.2.2. The composite is the sum of each factor times its weight. For an index with score terms of its own,
-- it is the weighted mean of their relative z-scores. With rescore_within it is then standardized, and not winsorized.
with

members as (select * from {{ ref('factor_scores') }}),
terms as (select * from {{ ref('int_score_terms') }}),

of_factors as (
    select index_id, review_date, security_id, sum(weights.weight * factors.z) as total
    from (
        select *, replace(factor_column, '_z', '') as factor
        from members unpivot (z for factor_column in (quality_z, value_z, momentum_z, volatility_z))
    ) as factors
    inner join {{ ref('int_factor_weights') }} as weights using (index_id, factor)
    group by index_id, review_date, security_id
),

-- A term for the member's sector group replaces the term for all. With `skip`, a missing value leaves its term out.
own_weights as (
    select
        index_id,
        review_date,
        security_id,
        scores.relative_z_score,
        if(terms.if_missing = 'skip' and scores.value is null, 0, terms.weight) as weight
    from {{ ref('descriptor_scores') }} as scores
    inner join terms using (index_id, descriptor)
    inner join members using (index_id, review_date, security_id)
    where coalesce(terms.sector_group = members.sector_group, true)
    qualify row_number() over (
        partition by index_id, review_date, security_id, descriptor order by terms.sector_group nulls last
    ) = 1
),

of_terms as (
    select index_id, review_date, security_id, sum(weight * relative_z_score) / nullif(sum(weight), 0) as total
    from own_weights
    group by index_id, review_date, security_id
),

summed as (
    select
        index_id,
        review_date,
        security_id,
        members.composite_z,
        rescored.group_number,
        coalesce(of_factors.total, of_terms.total, 0) as total
    from members
    left join of_factors using (index_id, review_date, security_id)
    left join of_terms using (index_id, review_date, security_id)
    left join {{ members_grouped_by('rescore_within') }} as rescored using (index_id, review_date, security_id)
),

-- Each total is itself a sum of terms, which are rounded at the size of a z-score even where they cancel out.
rescore_groups as (
    select
        group_number,
        avg(total) as mean,
        stddev_pop(total) as deviation,
        {{ z_score_tolerance('total + 10') }} as tolerance
    from summed
    where group_number is not null
    group by group_number
)

select
    summed.*,
    case when group_number is null then total when deviation < 1e-12 then 0 else (total - mean) / deviation end
        as expected_z
from summed
left join rescore_groups using (group_number)
where {{ differ('composite_z', 'expected_z', 'coalesce(tolerance, 1e-10)') }}
