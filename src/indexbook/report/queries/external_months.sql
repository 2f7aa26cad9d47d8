-- needs external_series
-- The last level of each month, up to the last price date.
select series_id, strftime(date, '%Y-%m') as month, arg_max(level, date) as level
from external_series
where date <= (select max(index_levels.date) from index_levels)
group by all
order by all
