select
    lower("check") as check_name,
    {{ first_id(ref('stg_id_changes'), 'accepted.security_id') }} as security_id,
    date,
    coalesce(reason, '') as reason,
    source_file,
    source_line
from {{ input_table('accepted_findings') }} as accepted
