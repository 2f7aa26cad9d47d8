select
    parent_id,
    {{ on_business_day('review_date') }} as review_date,
    {{ first_id(ref('stg_id_changes'), 'stated.security_id') }} as security_id,
    source_file,
    source_line
from {{ of_wanted_indexes(input_table('official_parent_selections'), 'parent_id') }} as stated
