with

days as (select * from {{ ref('int_data_dates') }}),
descriptors as (select * from {{ ref('stg_descriptors') }}),
vendor_values as (select * from {{ ref('stg_descriptor_values') }}),
securities as (select * from {{ ref('int_securities') }})

-- The latest supplied figure that is recent enough. Its age runs from its own date.
select
    days.data_date,
    securities.security_key,
    descriptor,
    arg_max(vendor_values.value, vendor_values.stated_date) as value
from days
inner join descriptors using (descriptor)
inner join vendor_values using (descriptor)
inner join securities using (security_id)
where vendor_values.stated_date between days.data_date - descriptors.max_age_days and days.data_date
group by days.data_date, securities.security_key, descriptor
