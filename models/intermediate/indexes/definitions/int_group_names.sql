with

securities as (select * from {{ ref('stg_securities') }}),
attributes as (select * from {{ ref('stg_security_attributes') }}),
changed_ids as (select * from {{ ref('stg_id_changes') }}),
regions as (select * from {{ ref('stg_index_regions') }}),
sectors as (select * from {{ ref('sectors') }}),
countries as (select * from {{ ref('stg_countries') }}),
currencies as (select * from {{ ref('stg_currencies') }}),

names as (
    select
        'sector' as field,
        cast(gics_sector as varchar) as group_id,
        name as group_name,
        [group_id, concat(group_id, '.0'), name] as spellings,
        gics_sector in (select securities.gics_sector from securities) as has_securities
    from sectors
    union all
    select
        'sector_group', sector_group, sector_group, [sector_group], gics_sector in (select gics_sector from securities)
    from sectors
    union all
    select 'country', country, name, [country, name], country in (select country from securities) from countries
    union all
    select 'currency', major_currency, major_currency, [currency], currency in (select currency from securities)
    from currencies
    union all
    select 'region', region, region, [region], country = '*' or country in (select country from securities) from regions
    union all
    select unnest(['universe', 'region']), 'All', 'All', ['All'], true
    union all
    select unnest(['security', 'issuer']), first_id, first_id, [security_id], true from changed_ids
    union all
    select distinct attribute, value, value, [value], true from attributes
)

select distinct
    field,
    group_id,
    group_name,
    {{ loosely('unnest(spellings)') }} as spelling,
    bool_or(has_securities) over (partition by field, group_id) as has_securities
from names
