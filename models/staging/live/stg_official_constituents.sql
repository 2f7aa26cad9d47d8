select
    index_id,
    {{ on_business_day('review_date') }} as review_date,
    {{ first_id(ref('stg_id_changes'), 'stated.security_id') }} as security_id,
    weight,
    coalesce(uncapped_weight, weight) as uncapped_weight,
    index_shares,
    close,
    corrected_close,
    source_file,
    source_line
from {{ of_wanted_indexes(input_table('official_constituents')) }} as stated
