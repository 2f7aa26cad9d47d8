with

derived as (select * from {{ ref('int_derived_indexes') }}),
starts as (select distinct index_id, base_date from {{ ref('int_derived_levels') }})

select * from {{ ref('int_built_indexes') }}
union all by name
select
    index_id,
    derived.name,
    'derived' as method,
    derived.underlying_id as underlying_index_id,
    derived.currency,
    starts.base_date,
    derived.base_value
from derived
inner join starts using (index_id)
