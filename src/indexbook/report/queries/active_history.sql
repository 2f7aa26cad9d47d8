-- needs min_vol_reviews
with country_names as (select distinct 'country' as dimension, country as category, country_name from securities)

select
    index_id,
    dimension,
    coalesce(country_name, category) as group_name,
    list(date order by date) as dates,
    list(round(coalesce(active_weight, active_exposure), 4) order by date) as actives
from index_exposures
semi join min_vol_reviews using (index_id)
left join country_names using (dimension, category)
where dimension <> 'region'
group by index_id, dimension, group_name
order by index_id asc, dimension asc, sum(parent_weight) desc, group_name asc
