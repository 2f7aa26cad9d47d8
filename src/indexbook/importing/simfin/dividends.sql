select ticker as security_id, date as ex_date, dividend as amount, source_file, source_line
from quotes
semi join taken using (ticker)
where dividend > 0
