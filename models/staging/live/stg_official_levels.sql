select
    index_id,
    {{ on_business_day('date') }} as date,
    date as stated_date,
    return_type,
    currency,
    level,
    source_file,
    source_line
from {{ of_wanted_indexes(input_table('official_levels')) }}
