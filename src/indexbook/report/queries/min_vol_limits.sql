-- needs min_vol_reviews
with

names as (
    select distinct 'sector' as limit_type, cast(gics_sector as varchar) as category, sector_name as name
    from securities
    union all
    select distinct 'country', country, country_name from securities
)

select
    index_id,
    review_date,
    limit_type,
    category as group_id,
    coalesce(names.name, category) as group_name,
    if(coalesce(upper_bound - value < 1e-6, false), 'upper', 'lower') as side,
    value,
    parent_value,
    -- A band can be wider than the parent's weight, but no weight is negative.
    if(limit_type <> 'factor' and lower_bound < 0, 0, lower_bound) as lower_bound,
    upper_bound
from min_vol_constraint_checks
left join names using (limit_type, category)
where is_binding
order by index_id, review_date, limit_type, group_name
