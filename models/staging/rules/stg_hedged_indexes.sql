select
    index_id,
    underlying_index_id,
    coalesce(home_currency, 'USD') as home_currency,
    coalesce(hedge_ratio, 1) as hedge_ratio,
    source_file,
    source_line
from {{ of_wanted_indexes(seed_with_overrides('hedged_indexes', ['index_id'])) }}
