select
    asset_id,
    date,
    {{ quarter_number('date') }} as quarter,
    value,
    coalesce(source_file, 'property_valuations') as source_file,
    source_line
from {{ input_table('property_valuations') }}
