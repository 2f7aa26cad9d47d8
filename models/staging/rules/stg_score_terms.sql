select
    index_id,
    descriptor,
    sector_group,
    weight,
    coalesce(if_missing, 'mean') as if_missing,
    source_file,
    source_line
from {{ of_wanted_indexes(
    seed_with_overrides('score_terms', ['index_id', 'descriptor', 'sector_group']), keeps_bases=true
) }}
