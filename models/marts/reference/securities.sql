with

securities as (select * from {{ ref('int_securities') }}),
traits as (select * from {{ ref('int_security_traits') }}),
countries as (select * from {{ ref('countries') }}),
sectors as (select * from {{ ref('sectors') }}),
span as (select * from {{ ref('int_market_span') }})

select
    securities.security_id,
    coalesce(traits.name, securities.security_id) as name,
    traits.issuer_id,
    traits.country,
    countries.name as country_name,
    securities.quote_currency as currency,
    traits.gics_sector,
    sectors.name as sector_name,
    traits.sector_group,
    nullif(securities.exit_date, {{ end_of_time() }}) as exit_date,
    traits.isin,
    traits.sedol
from securities
cross join span
inner join traits on securities.security_key = traits.security_key and {{ in_force('traits', 'span.last_date') }}
inner join sectors on traits.gics_sector = sectors.gics_sector
left join countries on traits.country = countries.country
