select
    currency,
    coalesce(major_currency, currency) as major_currency,
    coalesce(units_per_major, 1) as units_per_major,
    successor,
    units_per_successor,
    usual_low,
    usual_high
from {{ seed_with_overrides('currencies', ['currency']) }}
