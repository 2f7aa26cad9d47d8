-- Each check keeps its first 500.
select
    if(is_accepted, 'accepted', severity) as status,
    finding,
    "check",
    security_id,
    name,
    date,
    occurrences,
    weight_at_stake,
    message,
    accepted_reason,
    source_file,
    source_line
from data_quality_findings
qualify row_number() over (partition by "check" order by finding) <= 500
order by finding
