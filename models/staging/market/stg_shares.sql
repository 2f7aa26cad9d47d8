select
    security_id,
    {{ on_business_day('date') }} as date,
    date as stated_date,
    shares,
    coalesce(float_factor, 1) as float_factor,
    source_file,
    source_line
from {{ corrected(
    'shares',
    under_first_id(input_table('shares'), ref('stg_id_changes'), 'date'),
    ref('stg_correction_factors')
) }}
