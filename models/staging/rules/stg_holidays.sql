select
    calendar_id,
    date,
    arg_min(source_file, (source_file, source_line)) as source_file,
    arg_min(source_line, (source_file, source_line)) as source_line
from {{ input_table('holidays') }}
group by calendar_id, date
