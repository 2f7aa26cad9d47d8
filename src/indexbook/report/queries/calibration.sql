-- needs risk_calibration
select submitter_id, date, any_value(calibration) as calibration
from risk_calibration
group by submitter_id, date
order by submitter_id, date
