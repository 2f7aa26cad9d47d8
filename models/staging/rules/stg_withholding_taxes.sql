select
    country,
    coalesce(valid_from, {{ beginning_of_time() }}) as valid_from,
    coalesce(lead(valid_from) over (partition by country order by valid_from nulls first), {{ end_of_time() }})
        as valid_to,
    rate,
    source_file,
    source_line
from {{ seed_with_overrides('withholding_taxes', ['country', 'valid_from']) }}
