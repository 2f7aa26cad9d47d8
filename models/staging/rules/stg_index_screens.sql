select
    index_id,
    screen_id,
    field,
    operator,
    value,
    member_value,
    coalesce(basis, 'value') as basis,
    coalesce(if_missing, if(operator = 'not_in', 'pass', 'fail')) as if_missing,
    coalesce(stage, 1) as stage,
    source_file,
    source_line
from {{ of_wanted_indexes(seed_with_overrides('index_screens', ['index_id', 'screen_id']), keeps_bases=true) }}
