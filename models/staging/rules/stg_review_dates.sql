select
    index_id,
    cast(date_trunc('month', review_date) as date) as month,
    review_date,
    data_date,
    weights_date,
    coalesce(kind, 'full') as kind,
    source_file,
    source_line
from {{ of_wanted_indexes(input_table('review_dates'), keeps_bases=true) }}
