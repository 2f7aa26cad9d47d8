with

indexes as (select * from {{ ref('int_indexes') }}),
settings as (select * from {{ ref('int_index_settings') }}),
limits as (select * from {{ ref('int_limits') }})

select
    'warning' as severity,
    'rule_not_applied' as check_name,
    'index_definitions' as table_name,
    concat(
        index_id, ' has the method ', indexes.method, ', which has no use for ',
        string_agg(settings.setting, ', ' order by settings.setting), '. Clear it, or choose another method.'
    ) as message
from settings
inner join indexes using (index_id)
where not settings.is_used and settings.stated_by = index_id and indexes.source_line is not null
group by index_id, indexes.method

union all by name

select
    'warning' as severity,
    'rule_not_applied' as check_name,
    'index_limits' as table_name,
    concat(index_id, ' has the method ', indexes.method, ', which cannot apply the index_limits of its base.')
        as message
from indexes
where indexes.method in ('min_vol', 'given') and index_id in (select limits.index_id from limits)
