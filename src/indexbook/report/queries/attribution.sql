-- needs indexes
select
    index_id,
    category,
    min(month_end) as first_month,
    sum(allocation) as allocation,
    sum(selection) as selection,
    sum(total_effect) as total_effect
from index_attribution
where dimension = 'sector' and month_end > (select last_day(max(date) - interval 1 year) from index_characteristics)
group by index_id, category
order by index_id asc, sum(total_effect) desc, category asc
