select
    security_id,
    {{ on_business_day('date') }} as date,
    date as stated_date,
    close,
    volume,
    source_file,
    source_line
from {{ corrected(
    'prices',
    under_first_id(input_table('prices'), ref('stg_id_changes'), 'date'),
    ref('stg_correction_factors')
) }}
