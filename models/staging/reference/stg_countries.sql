select
    country,
    coalesce(name, country) as name,
    currency
from {{ seed_with_overrides('countries', ['country']) }}
