-- needs indexes
select
    index_id,
    if(grouping(sector_name) = 0, 'sector', 'country') as dimension,
    coalesce(sector_name, country_name) as category,
    round(sum(weight), 5) as own
from index_holdings
semi join indexes on index_holdings.index_id = indexes.index_id and indexes.method = 'parent'
inner join securities using (security_id)
where date = (select max(index_levels.date) from index_levels)
group by grouping sets ((index_id, sector_name), (index_id, country_name))
order by index_id asc, own desc, category asc
