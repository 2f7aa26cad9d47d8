with

days as (select * from {{ ref('int_breach_days') }}),
span as (select * from {{ ref('int_market_span') }}),
group_names as (select distinct field as level, group_id, group_name from {{ ref('int_group_names') }}),

-- A run of business days goes on through a review that does not end the breach.
starts as (
    select *, if({{ add_business_days('date', -1) }} = lag(date) over history, null, date) as start_date
    from days
    window history as (partition by index_id, level, group_id, is_above order by date)
),

runs as (
    select
        *,
        max(start_date) over (partition by index_id, level, group_id, is_above order by date) as first_date,
        {{ exact('if(is_above, -weight, weight)') }} as mildness
    from starts
),

breaches as (
    select
        index_id,
        level,
        group_id,
        is_above,
        first_date,
        max(date) as last_date,
        arg_max(weight, date) as last_weight,
        first(date order by mildness, date) as worst_date,
        first(weight order by mildness, date) as worst_weight,
        first(limit_weight order by mildness, date) as limit_weight,
        first(tolerated_weight order by mildness, date) as tolerated_weight
    from runs
    group by index_id, level, group_id, is_above, first_date
)

select
    breaches.index_id,
    level,
    group_id as "group",
    breaches.first_date,
    breaches.last_date,
    breaches.worst_weight,
    breaches.limit_weight as "limit",
    if(breaches.is_above, 'upper', 'lower') as side,
    breaches.tolerated_weight,
    breaches.worst_date,
    breaches.last_weight,
    breaches.last_date = span.last_date as is_open,
    coalesce(group_names.group_name, group_id) as group_name
from breaches
left join group_names using (level, group_id)
cross join span
