with

levels as (select * from {{ ref('stg_official_levels') }}),
span as (select * from {{ ref('int_market_span') }})

select
    'notice' as severity,
    'official_levels_after_prices' as check_name,
    'official_levels' as table_name,
    min(levels.date) as date,
    concat('Official levels of ', levels.index_id, ' after the last price date are not published yet.') as message
from levels
inner join span on levels.date > span.last_date
group by levels.index_id
