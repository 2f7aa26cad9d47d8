-- needs indexes
select
    index_id,
    category,
    min(month_end) as first_month,
    round(sum(allocation), 5) as allocation,
    round(sum(selection), 5) as selection
from index_attribution
where dimension = 'sector' and month_end > (select last_day(max(date) - interval 1 year) from index_levels)
group by index_id, category
order by index_id asc, sum(total_effect) desc, category asc
