select
    index_id,
    country,
    region,
    source_file,
    source_line
from {{ seed_with_overrides('index_regions', ['index_id', 'country']) }}
