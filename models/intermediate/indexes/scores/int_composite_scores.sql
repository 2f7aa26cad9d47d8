{{ config(materialized='plain_view') }}

with

reviews as (select * from {{ ref('int_index_reviews') }}),
indexes as (select * from {{ ref('int_indexes') }}),
members as (select * from {{ ref('int_members') }}),
factors as (select * from {{ ref('int_factors') }}),
factor_weights as (select * from {{ ref('int_factor_weights') }}),
own_terms as (select * from {{ ref('int_own_terms') }}),

-- An index has either factor weights or terms of its own.
sums as (
    select index_id, reviews.review_date, factors.security_key, sum(factors.z_score * factor_weights.weight) as total
    from reviews
    inner join factor_weights using (index_id)
    inner join factors using (scoring_key, factor)
    group by index_id, reviews.review_date, factors.security_key
    union all
    select index_id, review_date, security_key, sum(contribution) as total from own_terms
    group by index_id, review_date, security_key
),

summed as (
    select
        index_id,
        review_date,
        reviews.sample_key,
        security_key,
        members.parent_weight,
        {{ groups_of('members', 'indexes.rescore_within') }} as rescore_group,
        coalesce(sums.total, 0) as summed_z
    from reviews
    inner join indexes using (index_id)
    inner join members using (members_key)
    left join sums using (index_id, review_date, security_key)
),

-- With rescore_within the composite is standardized again. It ranks unclipped, and scores clipped.
composites as (
    select * exclude (rescore_group), summed_z as composite_z, summed_z as scoring_z from summed
    where rescore_group is null
    union all
    select *, {{ winsorize('composite_z') }} as scoring_z
    from (
        select
            * exclude (rescore_group),
            {{ standardize('summed_z', 'avg(summed_z) over peers', 'stddev_pop(summed_z) over peers') }} as composite_z
        from summed
        where rescore_group is not null
        window peers as (partition by index_id, review_date, rescore_group)
    )
)

select
    * exclude (scoring_z),
    if(scoring_z >= 0, 1 + scoring_z, 1 / (1 - scoring_z)) as score
from composites
