with

descriptor_values as (select * from {{ ref('int_descriptors') }}),
descriptors as (select * from {{ ref('stg_descriptors') }}),

-- Each descriptor is standardized across the whole universe, signed so that higher is better.
standardized as (
    select
        descriptor_values.*,
        descriptors.sign * {{ standardize('value', 'avg(value) over peers', 'stddev_pop(value) over peers') }} as raw_z
    from descriptor_values
    inner join descriptors using (descriptor)
    window peers as (partition by sample_key, descriptor)
),

winsorized as (
    select
        *,
        {{ winsorize('raw_z') }} as winsorized_z
    from standardized
)

-- A missing z-score takes the mean of the winsorized ones, or 0 if there are none.
select
    sample_key,
    security_key,
    descriptor,
    value,
    coalesce(winsorized_z, avg(winsorized_z) over (partition by sample_key, descriptor), 0) as z_score
from winsorized
