-- Book, section 2.2.1: the z-score of a descriptor, across all members of the parent.
--
--     z = (x - mean) / deviation, winsorized at +/-3
--
-- x is the descriptor times its sign, so that higher is always better. An index can trim or rank it first.

with

descriptor_values as (select * from {{ ref('int_transformed_descriptors') }}),
descriptors as (select * from {{ ref('stg_descriptors') }}),

signed as (
    select descriptor_values.* replace (descriptors.sign * descriptor_values.x as x)
    from descriptor_values
    inner join descriptors using (descriptor)
),

universe as (
    select parent_id, review_date, data_date, score_transform, descriptor, avg(x) as mean, stddev_pop(x) as deviation
    from signed
    group by parent_id, review_date, data_date, score_transform, descriptor
),

standardized as (
    select
        signed.*,
        {{ standardize('signed.x', 'universe.mean', 'universe.deviation') }} as z,
        {{ winsorize('z') }} as winsorized_z
    from signed
    inner join universe using (parent_id, review_date, data_date, score_transform, descriptor)
),

averages as (
    select parent_id, review_date, data_date, score_transform, descriptor, avg(winsorized_z) as average_z
    from standardized
    group by parent_id, review_date, data_date, score_transform, descriptor
)

-- A member that lacks the descriptor takes the average z-score, or 0 if no member has one.
select
    parent_id,
    review_date,
    data_date,
    score_transform,
    standardized.security_key,
    descriptor,
    standardized.value,
    coalesce(standardized.winsorized_z, averages.average_z, 0) as z_score
from standardized
inner join averages using (parent_id, review_date, data_date, score_transform, descriptor)
