select
    country,
    rate,
    source_file,
    source_line
from {{ seed_with_overrides('withholding_taxes', ['country']) }}
