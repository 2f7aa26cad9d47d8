select
    security_id,
    {{ on_business_day('date') }} as date,
    date as stated_date,
    descriptor,
    value,
    source_file,
    source_line
from {{ under_first_id(input_table('descriptor_values'), ref('stg_id_changes'), 'date', 'descriptor') }}
