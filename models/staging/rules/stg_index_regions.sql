select
    index_id,
    country,
    region,
    source_file,
    source_line
from {{ of_wanted_indexes(seed_with_overrides('index_regions', ['index_id', 'country']), keeps_bases=true) }}
