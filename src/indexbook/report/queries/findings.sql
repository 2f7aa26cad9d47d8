select if(is_accepted, 'accepted', severity) as severity, "check", weight_at_stake, message
from data_quality_findings
qualify row_number() over (partition by "check" order by finding) <= 1000
order by finding
