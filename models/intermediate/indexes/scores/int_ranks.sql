-- Book, section 2.3: all members of the parent are ranked by composite z-score.
--
--     rank 1 = the highest Z
--
-- An index can rank by a descriptor instead, and tilt its weights by a descriptor in place of the score.

with

scores as (select * from {{ ref('int_composite_scores') }}),
reviews as (select * from {{ ref('int_index_reviews') }}),
indexes as (select * from {{ ref('int_indexes') }}),
descriptors as (select * from {{ ref('stg_descriptors') }}),
descriptor_values as (select * from {{ ref('int_descriptors') }}),

named_descriptors as (
    select index_id, reviews.parent_id, reviews.review_date, reviews.data_date, descriptors.descriptor, descriptors.sign
    from reviews
    inner join indexes using (index_id)
    inner join descriptors on descriptors.descriptor in (indexes.rank_by, indexes.tilt)
),

named_values as (
    select
        named_descriptors.index_id,
        review_date,
        descriptor_values.security_key,
        descriptor,
        named_descriptors.sign,
        descriptor_values.value
    from named_descriptors
    inner join descriptor_values using (parent_id, review_date, data_date, descriptor)
),

members as (
    select
        scores.*,
        if(ranked_by.descriptor is null, scores.composite_z, ranked_by.sign * ranked_by.value) as rank_value,
        case coalesce(indexes.tilt, 'none') when 'none' then 1 when 'score' then scores.score else tilted_by.value end
            as tilt
    from scores
    inner join indexes on scores.index_id = indexes.index_id
    left join named_values as ranked_by
        on
            scores.index_id = ranked_by.index_id
            and scores.review_date = ranked_by.review_date
            and scores.security_key = ranked_by.security_key
            and indexes.rank_by = ranked_by.descriptor
    left join named_values as tilted_by
        on
            scores.index_id = tilted_by.index_id
            and scores.review_date = tilted_by.review_date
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
from members
