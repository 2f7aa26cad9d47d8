select
    descriptor,
    coalesce(name, descriptor) as name,
    factor,
    coalesce(sign, 1) as sign,
    coalesce(drop_if_missing, false) as drop_if_missing,
    coalesce(max_age_days, {{ var('supplied_value_fresh_days') }}) as max_age_days,
    numerator,
    denominator,
    source_file,
    source_line
from {{ seed_with_overrides('descriptors', ['descriptor']) }}
