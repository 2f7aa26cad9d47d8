-- needs indexes
select
    parent_id,
    if(grouping(sector_name) = 0, 'sector', 'country') as dimension,
    coalesce(sector_name, country_name) as category,
    round(sum(weight), 5) as own
from parent_weights
inner join securities using (security_id)
group by grouping sets ((parent_id, sector_name), (parent_id, country_name))
order by parent_id asc, own desc, category asc
