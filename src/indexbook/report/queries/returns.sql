-- needs indexes
select
    index_id,
    return_type,
    period,
    if(is_partial or period like '%m', start_date, null) as start_date,
    if(is_partial or period like '%m', end_date, null) as end_date,
    round(total_return, 5) as total_return,
    round(parent_total_return, 5) as parent_total_return
from index_returns
order by index_id asc, period desc
