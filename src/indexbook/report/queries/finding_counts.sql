select if(is_accepted, 'accepted', severity) as status, "check", count(*) as count
from data_quality_findings
group by all
order by all
