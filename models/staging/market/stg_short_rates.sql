select
    currency,
    {{ on_business_day('date') }} as date,
    date as stated_date,
    rate,
    source_file,
    source_line
from {{ input_table('short_rates') }}
