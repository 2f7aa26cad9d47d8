select
    index_id,
    arg_max(level, date) as level
from {{ ref('indexbook', 'index_levels') }}
where return_type = 'net' and currency = 'EUR'
group by index_id

