with

stated as (select * from {{ ref('stg_securities') }}),
securities as (select * from {{ ref('int_securities') }}),
sectors as (select * from {{ ref('sectors') }}),
currencies as (select * from {{ ref('stg_currencies') }}),

-- Of rows that count from the same Monday, the one dated last stands.
latest as (
    select *
    from stated
    qualify row_number() over (partition by security_id, valid_from order by id_valid_from desc, stated_date desc) = 1
)

select
    securities.security_key,
    -- Before its first row, a security has the traits of that row.
    if(
        latest.valid_from = min(latest.valid_from) over (partition by latest.security_id),
        {{ beginning_of_time() }},
        latest.valid_from
    ) as valid_from,
    {{ until_next('latest.valid_from', 'latest.security_id') }} as valid_to,
    latest.issuer_id,
    latest.name,
    latest.isin,
    latest.sedol,
    latest.country,
    latest.tax_country,
    latest.currency as quote_currency,
    currencies.major_currency as currency,
    currencies.units_per_major,
    latest.gics_sector,
    sectors.sector_group,
    latest.source_file,
    latest.source_line
from latest
inner join securities on latest.security_id = securities.security_id
inner join sectors on latest.gics_sector = sectors.gics_sector
inner join currencies on latest.currency = currencies.currency
