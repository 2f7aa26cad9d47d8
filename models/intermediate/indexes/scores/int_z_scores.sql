with

descriptor_values as not materialized (select * from {{ ref('int_descriptors') }}),
descriptors as (select * from {{ ref('stg_descriptors') }}),

-- Each descriptor is standardized across the whole universe, signed so that higher is better.
samples as materialized (
    select sample_key, descriptor, descriptors.sign, avg(value) as mean, stddev_pop(value) as deviation
    from descriptor_values
    inner join descriptors using (descriptor)
    group by sample_key, descriptor, descriptors.sign
),

winsorized as not materialized (
    select
        descriptor_values.*,
        samples.sign * {{ standardize('value', 'samples.mean', 'samples.deviation') }} as raw_z,
        {{ winsorize('raw_z') }} as winsorized_z
    from descriptor_values
    inner join samples using (sample_key, descriptor)
),

fills as (
    select sample_key, descriptor, avg(winsorized_z) as mean_z from winsorized
    group by sample_key, descriptor
)

-- A missing z-score takes the mean of the winsorized ones, or 0 if there are none.
select
    sample_key,
    security_key,
    descriptor,
    winsorized.value,
    coalesce(winsorized.winsorized_z, fills.mean_z, 0) as z_score
from winsorized
inner join fills using (sample_key, descriptor)
