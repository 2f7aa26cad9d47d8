select
    index_id,
    {{ first_id(ref('stg_id_changes'), 'stated.security_id') }} as security_id,
    start_date,
    {{ on_business_day('start_date') }} as valid_from,
    coalesce({{ on_business_day('end_date') }}, {{ end_of_time() }}) as valid_to,
    reason,
    source_file,
    source_line
from {{ of_wanted_indexes(input_table('index_exclusions'), keeps_bases=true) }} as stated
