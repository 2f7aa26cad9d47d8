with

limits as (select * from {{ ref('int_limit_outcomes') }}),
group_names as (select distinct field as level, group_id, group_name from {{ ref('int_group_names') }})

select
    limits.index_id,
    limits.review_date,
    level,
    group_id as "group",
    coalesce(group_names.group_name, group_id) as group_name,
    limits.rule,
    limits.parent_weight,
    limits.weight_before,
    limits.weight_after,
    limits.lower_limit,
    limits.upper_limit,
    limits.is_binding,
    limits.widening
from limits
left join group_names using (level, group_id)
