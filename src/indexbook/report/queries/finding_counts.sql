select if(is_accepted, 'accepted', severity) as severity, "check", count(*) as count
from data_quality_findings
group by all
