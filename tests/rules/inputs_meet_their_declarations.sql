-- The loader checks what it loads. Where the sources point at other tables, this check does it in its place.
with

securities as (select * from {{ ref('stg_securities') }}),
currencies as (select * from {{ ref('stg_currencies') }}),
sectors as (select * from {{ ref('sectors') }})

select
    'securities' as source_file,
    cast(null as integer) as source_line,
    concat(security_id, ' has an unknown sector or currency') as cause
from securities
left join currencies using (currency)
left join sectors using (gics_sector)
group by security_id
having count(currencies.major_currency || sectors.name) < count(*)
{{ problems_in_unchecked_sources() }}
