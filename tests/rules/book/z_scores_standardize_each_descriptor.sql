{{ config(meta={'scope': 'index'}) }}

-- Section 2.2.1. z = sign * (value - mean) / deviation over the whole universe, winsorized at the limit. It is 0 where
-- the values are all equal. A missing value takes the mean of the others' z-scores, or 0 if there are none.
-- An index with a score_transform trims or ranks the values first.
{% set limit = var('winsorization_limit') %}

with

stated as not materialized (
    select scores.*, indexes.score_transform
    from {{ ref('descriptor_scores') }} as scores
    inner join {{ ref('int_indexes') }} as indexes using (index_id)
),

ordered as (
    select
        index_id, review_date, descriptor,
        list(value order by value) as all_values,
        {{ quantile_of('all_values', var('trim_fraction')) }} as lowest,
        {{ quantile_of('all_values', '(1 - ' ~ var('trim_fraction') ~ ')') }} as highest
    from stated
    where score_transform = 'trim' and value is not null
    group by index_id, review_date, descriptor
),

ranked as (
    select
        * replace (
            avg(position) over (partition by index_id, review_date, descriptor, {{ exact('value') }}) as position
        )
    from (
        select
            *,
            row_number() over (partition by index_id, review_date, descriptor order by value nulls last) as position
        from stated
        where score_transform = 'rank'
    )
),

scores as not materialized (
    select * from stated
    where score_transform = 'none'
    union all
    select stated.* replace (if(value is null, null, least(greatest(value, lowest), highest)) as value)
    from stated
    left join ordered using (index_id, review_date, descriptor)
    where score_transform = 'trim'
    union all
    select * exclude (position) replace (if(value is null, null, position) as value) from ranked
),

universes as (
    select
        index_id,
        review_date,
        descriptor,
        avg(value) as mean,
        stddev_pop(value) as deviation,
        avg(z_score) filter (where value is not null) as mean_z_score,
        {{ z_score_tolerance('value') }} as tolerance
    from scores
    group by index_id, review_date, descriptor
),

expected as (
    select
        scores.*,
        universes.tolerance,
        case
            when scores.value is null then coalesce(universes.mean_z_score, 0)
            when deviation < 1e-12 then 0
            else greatest(-{{ limit }}, least({{ limit }}, descriptors.sign * (scores.value - mean) / deviation))
        end as expected_z_score
    from scores
    inner join universes using (index_id, review_date, descriptor)
    inner join {{ ref('stg_descriptors') }} as descriptors using (descriptor)
)

select index_id, review_date, security_id, descriptor, value, z_score, expected_z_score
from expected
where {{ differ('z_score', 'expected_z_score', 'tolerance') }} or is_imputed <> (value is null)
