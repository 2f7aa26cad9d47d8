select
    index_id,
    factor,
    weight,
    source_file,
    source_line
from {{ seed_with_overrides('factor_weights', ['index_id', 'factor']) }}
