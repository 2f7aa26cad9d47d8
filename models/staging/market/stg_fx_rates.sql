select
    currency,
    {{ on_business_day('date') }} as date,
    date as stated_date,
    spot,
    forward_1m,
    source_file,
    source_line
from {{ input_table('fx_rates') }}
