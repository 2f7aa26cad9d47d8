with

securities as (select * from {{ ref('int_securities') }}),
ids as (select * from {{ ref('int_security_ids') }}),
traits as (select * from {{ ref('int_security_traits') }}),
countries as (select * from {{ ref('stg_countries') }}),
sectors as (select * from {{ ref('sectors') }}),
span as (select * from {{ ref('int_market_span') }}),

-- An id that has been changed keeps the traits of its last day.
dated as (
    select
        ids.*,
        lead(ids.security_id) over (partition by ids.security_key order by ids.valid_from) as later_security_id,
        greatest(least(ids.valid_to - 1, span.last_date), ids.valid_from + 4) as day
    from ids
    cross join span
)

select
    dated.security_id,
    coalesce(traits.name, dated.security_id) as name,
    traits.issuer_id,
    traits.country,
    countries.name as country_name,
    traits.quote_currency as currency,
    traits.gics_sector,
    sectors.name as sector_name,
    traits.sector_group,
    nullif(securities.exit_date, {{ end_of_time() }}) as exit_date,
    traits.isin,
    traits.sedol,
    dated.later_security_id,
    nullif(dated.valid_to, {{ end_of_time() }}) as id_change_date
from dated
inner join securities on dated.security_key = securities.security_key
inner join traits on dated.security_key = traits.security_key and {{ in_force('traits', 'dated.day') }}
inner join sectors on traits.gics_sector = sectors.gics_sector
left join countries on traits.country = countries.country
