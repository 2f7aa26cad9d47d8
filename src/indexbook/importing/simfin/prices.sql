select ticker as security_id, date, close, source_file, source_line
from quotes
semi join taken using (ticker)
where close > 0
