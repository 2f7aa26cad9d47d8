select ticker as security_id, date, close, if(volume >= 0, volume, null) as volume, source_file, source_line
from quotes
semi join taken using (ticker)
where close > 0
