select
    index_id,
    level,
    "group",
    min_weight,
    max_weight,
    band,
    max_parent_multiple,
    source_file,
    source_line
from {{ of_wanted_indexes(seed_with_overrides('index_limits', ['index_id', 'level', '"group"']), keeps_bases=true) }}
