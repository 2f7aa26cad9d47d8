select
    security_id,
    coalesce({{ on_business_day('date') }}, counts_from) as date,
    counts_from as stated_date,
    -- Names that differ only in case or spacing are one attribute.
    min(attribute) over (partition by {{ loosely('attribute') }}) as attribute,
    value,
    source_file,
    source_line
from {{ under_first_id(input_table('security_attributes'), ref('stg_id_changes'), 'date', 'attribute') }}
