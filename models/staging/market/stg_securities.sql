select
    security_id,
    coalesce({{ on_business_day('valid_from') }}, {{ beginning_of_time() }}) as valid_from,
    coalesce(valid_from, {{ beginning_of_time() }}) as stated_date,
    coalesce(issuer_id, security_id) as issuer_id,
    name,
    isin,
    sedol,
    country,
    currency,
    gics_sector,
    source_file,
    source_line
from {{ input_table('securities') }}
