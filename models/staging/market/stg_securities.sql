with

stated as (select * from {{ input_table('securities') }}),
ids as (select * from {{ ref('stg_id_changes') }})

select
    coalesce(ids.first_id, stated.security_id) as security_id,
    stated.security_id as stated_id,
    greatest({{ on_business_day('stated.valid_from') }}, ids.first_own_day, {{ beginning_of_time() }}) as valid_from,
    coalesce(stated.valid_from, {{ beginning_of_time() }}) as stated_date,
    coalesce(ids.valid_from, {{ beginning_of_time() }}) as id_valid_from,
    coalesce(stated.issuer_id, ids.first_id, stated.security_id) as issuer_id,
    stated.name,
    stated.isin,
    stated.sedol,
    stated.country,
    coalesce(stated.tax_country, stated.country) as tax_country,
    stated.currency,
    stated.gics_sector,
    stated.source_file,
    stated.source_line
from stated
left join ids on stated.security_id = ids.security_id
where coalesce(stated.valid_from <= ids.valid_to, true)
