select distinct
    calendar_id,
    date
from {{ input_table('holidays') }}
