select
    index_id,
    security_id,
    start_date,
    {{ on_business_day('start_date') }} as valid_from,
    coalesce({{ on_business_day('end_date') }}, {{ end_of_time() }}) as valid_to,
    reason,
    source_file,
    source_line
from {{ input_table('index_exclusions') }}
