select
    series_id,
    {{ on_business_day_of_series('date') }} as date,
    date as stated_date,
    level,
    source_file,
    source_line
from {{ input_table('external_levels') }}
