select
    security_id,
    {{ on_business_day('date') }} as date,
    date as stated_date,
    forward_eps,
    source_file,
    source_line
from {{ corrected(
    'estimates',
    under_first_id(input_table('estimates'), ref('stg_id_changes'), 'date'),
    ref('stg_correction_factors')
) }}
