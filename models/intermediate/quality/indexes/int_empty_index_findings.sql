with

levels as (select * from {{ ref('int_levels') }}),
index_values as (select * from {{ ref('int_index_values') }})

select
    'warning' as severity,
    'index_empty' as check_name,
    'parent_constituents' as table_name,
    min(levels.date) as date,
    concat(
        levels.index_id, ' holds nothing after some closes from ', min(levels.date), ' to ', max(levels.date),
        ', and its level stands still. All its securities have left.'
    ) as message
from levels
left join index_values on levels.index_id = index_values.index_id and levels.date = index_values.date
where levels.return_type = 'price' and levels.currency = 'USD' and coalesce(index_values.closing_value, 0) = 0
group by levels.index_id
