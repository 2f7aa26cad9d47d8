-- Book, sections 2.2.2 and 2.2.3: the composite z-score and the final factor score.
--
--     Z = 0.5 quality + 0.3 value + 0.1 momentum + 0.1 volatility
--     score = 1 + Z where Z >= 0, and 1 / (1 - Z) below
--
-- An index can have other factor weights, or terms of its own in place of the factors.

-- As a view it saves a tenth of the time, since int_ranks stores the same rows.
{{ config(materialized='plain_view') }}

with

reviews as (select * from {{ ref('int_index_reviews') }}),
indexes as (select * from {{ ref('int_indexes') }}),
members as (select * from {{ ref('int_members') }}),
factors as (select * from {{ ref('int_factors') }}),
factor_weights as (select * from {{ ref('int_factor_weights') }}),
own_terms as (select * from {{ ref('int_own_terms') }}),

sums as (
    select index_id, reviews.review_date, factors.security_key, sum(factor_weights.weight * factors.z_score) as z
    from reviews
    inner join factor_weights using (index_id)
    inner join factors using (scoring_key, factor)
    group by index_id, reviews.review_date, factors.security_key
    union all
    select index_id, review_date, security_key, sum(contribution) as z from own_terms
    group by index_id, review_date, security_key
),

composites as (
    select
        index_id,
        review_date,
        security_key,
        members.parent_weight,
        {{ groups_of('members', 'indexes.rescore_within') }} as rescore_group,
        coalesce(sums.z, 0) as summed_z
    from reviews
    inner join indexes using (index_id)
    inner join members using (members_key)
    left join sums using (index_id, review_date, security_key)
),

-- Beyond the book: with rescore_within the composite is standardized again. It ranks unclipped, and scores clipped.
rescored as (
    select *, summed_z as composite_z, summed_z as z from composites
    where rescore_group is null
    union all
    select *, {{ winsorize('composite_z') }} as z
    from (
        select
            *,
            {{ standardize('summed_z', 'avg(summed_z) over peers', 'stddev_pop(summed_z) over peers') }} as composite_z
        from composites
        where rescore_group is not null
        window peers as (partition by index_id, review_date, rescore_group)
    )
)

select
    * exclude (rescore_group, z),
    if(z >= 0, 1 + z, 1 / (1 - z)) as score
from rescored
