with

scores as (select * from {{ ref('int_composite_scores') }}),
indexes as (select * from {{ ref('int_indexes') }}),
descriptors as (select * from {{ ref('stg_descriptors') }}),
descriptor_values as (select * from {{ ref('int_descriptors') }}),

named_values as (
    select * from descriptor_values
    where descriptor in (select unnest([indexes.rank_by, indexes.tilt]) from indexes)
),

keyed as (
    select
        scores.* exclude (sample_key),
        if(descriptors.sign is null, scores.composite_z, descriptors.sign * ranked_by.value) as rank_value,
        case coalesce(indexes.tilt, 'none') when 'none' then 1 when 'score' then scores.score else tilted_by.value end
            as tilt
    from scores
    inner join indexes on scores.index_id = indexes.index_id
    left join descriptors on indexes.rank_by = descriptors.descriptor
    left join named_values as ranked_by
        on
            scores.sample_key = ranked_by.sample_key
            and scores.security_key = ranked_by.security_key
            and indexes.rank_by = ranked_by.descriptor
    left join named_values as tilted_by
        on
            scores.sample_key = tilted_by.sample_key
            and scores.security_key = tilted_by.security_key
            and indexes.tilt = tilted_by.descriptor
)

-- Values are compared at ten decimals, missing ones last. Ties go to the larger parent weight, then the smaller id.
select
    *,
    row_number() over (
        partition by index_id, review_date
        order by {{ exact('rank_value') }} desc nulls last, parent_weight desc, security_key asc
    ) as rank
from keyed
