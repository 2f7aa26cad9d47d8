-- needs min_vol_reviews
with

sectors as (select distinct cast(gics_sector as varchar) as category, sector_name from securities)

select
    index_id,
    review_date,
    limit_type,
    coalesce(sector_name, category) as category,
    round(columns(['value', 'lower_bound', 'upper_bound']), 5)
from min_vol_constraint_checks
left join sectors using (category)
where is_binding
order by index_id, limit_type, category
