select
    finding,
    severity,
    check_name as "check",
    table_name as "table",
    id_of_day as security_id,
    date,
    message,
    weight_at_stake,
    first_date,
    occurrences,
    reason is not null as is_accepted,
    nullif(reason, '') as accepted_reason,
    name,
    source_file,
    source_line
from {{ ref('int_finding_ranks') }}
