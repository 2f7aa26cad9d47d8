{{ config(meta={'scope': 'index'}) }}

-- Section 2.2.1. z = sign * (value - mean) / deviation over the whole universe, winsorized at the limit. It is 0 where
-- the values are all equal. A missing value takes the mean of the others' z-scores, or 0 if there are none.
{% set limit = var('winsorization_limit') %}

with

universes as (
    select
        index_id,
        review_date,
        descriptor,
        avg(value) as mean,
        stddev_pop(value) as deviation,
        avg(z_score) filter (where value is not null) as mean_z_score,
        {{ z_score_tolerance('value') }} as tolerance
    from {{ ref('descriptor_scores') }}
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
    from {{ ref('descriptor_scores') }} as scores
    inner join universes using (index_id, review_date, descriptor)
    inner join {{ ref('stg_descriptors') }} as descriptors using (descriptor)
)

select index_id, review_date, security_id, descriptor, value, z_score, expected_z_score
from expected
where {{ differ('z_score', 'expected_z_score', 'tolerance') }} or is_imputed <> (value is null)
