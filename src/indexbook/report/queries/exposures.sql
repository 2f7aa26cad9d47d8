-- needs indexes
-- On the last day. A parent's come from its members' weights.
with

country_names as (select distinct 'country' as dimension, country as category, country_name from securities),

groups as (
    select
        index_id,
        dimension,
        coalesce(country_name, category) as group_name,
        coalesce(weight, exposure) as own,
        coalesce(parent_weight, parent_exposure) as parent,
        coalesce(active_weight, active_exposure) as active
    from index_exposures
    left join country_names using (dimension, category)
    where date = (select max(latest.date) from index_exposures as latest) and dimension <> 'region'
    union all by name
    select
        parent_id as index_id,
        if(grouping(sector_name) = 0, 'sector', 'country') as dimension,
        coalesce(sector_name, country_name, country) as group_name,
        sum(weight) as own
    from parent_weights
    inner join securities using (security_id)
    group by grouping sets ((parent_id, sector_name), (parent_id, country, country_name))
)

select * from groups
order by index_id asc, dimension asc, round(own, 12) desc, group_name asc
