select
    index_id,
    factor,
    weight,
    source_file,
    source_line
from {{ of_wanted_indexes(seed_with_overrides('factor_weights', ['index_id', 'factor']), keeps_bases=true) }}
