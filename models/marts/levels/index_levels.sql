with

official as (select * from {{ ref('int_official_levels') }}),
indexes as (select * from {{ ref('indexes') }}),

levels as (
    select index_id, date, return_type, currency, level from {{ ref('int_levels') }}
    union all
    select index_id, date, return_type, currency, level from {{ ref('int_converted_levels') }}
    union all
    select index_id, date, return_type, currency, level from {{ ref('int_hedged_levels') }}
    union all
    select index_id, date, return_type, currency, level from {{ ref('int_derived_levels') }}
    union all
    -- Official levels from before the first review are published as they are.
    select official.index_id, official.date, official.return_type, official.currency, official.level
    from official
    inner join indexes on official.index_id = indexes.index_id and coalesce(official.date < indexes.base_date, true)
)

select
    index_id,
    date,
    return_type,
    currency,
    level,
    {{ divide('level', 'lag(level) over history') }} - 1 as daily_return
from levels
window history as (partition by index_id, return_type, currency order by date)
