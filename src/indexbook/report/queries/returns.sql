-- needs indexes
select index_id, return_type, currency, period, start_date, end_date, is_partial, total_return, parent_total_return
from index_returns_by_currency
order by index_id asc, currency asc, return_type asc, period desc
