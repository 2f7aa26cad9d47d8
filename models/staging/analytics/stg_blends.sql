select
    blend_id,
    component_id,
    weight,
    source_file,
    source_line
from {{ of_wanted_indexes(input_table('blends'), 'blend_id') }}
