with

definitions as (select * from {{ ref('int_definitions') }}),
schedules as (select * from {{ ref('int_review_schedules') }}),
descriptors as (select * from {{ ref('stg_descriptors') }}),
terms as (select * from {{ ref('int_score_terms') }}),
screens as (select * from {{ ref('int_screens') }}),

scored as (
    select
        *,
        index_id in (select terms.index_id from terms) as has_own_score,
        -- An index that takes every eligible member and has no tilt by score gives the same weights whatever the score.
        method = 'min_vol'
        or tilt = 'score'
        or (rank_by = 'score' and target_fraction is distinct from 1) as needs_score
    from definitions
    semi join schedules using (index_id)
),

uses as (
    -- Every index publishes the four factors and its exposure to them, even where its score is its own.
    select
        scored.index_id,
        descriptors.descriptor,
        not scored.has_own_score as is_used,
        is_used and scored.needs_score as decides,
        decides as is_standardized
    from scored
    inner join descriptors on descriptors.factor is not null
    union all
    select index_id, terms.descriptor, true, terms.weight > 0 and scored.needs_score as decides, decides
    from terms
    inner join scored using (index_id)
    where scored.has_own_score
    union all
    select index_id, screens.field, true, true, false from screens inner join scored using (index_id)
    union all
    select index_id, unnest([rank_by, tilt]), true, true, false from scored
)

select
    index_id,
    descriptor,
    bool_or(is_used) as is_used,
    bool_or(decides) as decides,
    bool_or(is_standardized) as is_standardized
from uses
semi join descriptors using (descriptor)
group by index_id, descriptor
