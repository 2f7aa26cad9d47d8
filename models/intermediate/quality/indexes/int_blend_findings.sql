with

blends as (select * from {{ ref('stg_blends') }}),
components as (select * from {{ ref('int_blend_components') }}),
levels as (select * from {{ ref('stg_external_levels') }}),
gaps as (select * from {{ ref('int_series_gaps') }}),
slow_days as (select * from {{ ref('int_slow_days') }}),
span as (select * from {{ ref('int_market_span') }}),

used as (
    select component_id as series_id, min(blend_id) as blend_id, min(date) as first_date
    from components
    group by component_id
),

-- The wait after a series' last level is a gap too.
waits as (
    select series_id, start_date, end_date, usual_days, false as is_last from gaps
    union all
    select gaps.series_id, max(gaps.end_date), span.last_date, arg_max(gaps.usual_days, gaps.end_date), true
    from gaps
    cross join span
    group by gaps.series_id, span.last_date
),

stale as (
    select
        waits.*,
        used.blend_id,
        {{ business_days_between('waits.start_date', 'waits.end_date') }} as days,
        levels.source_file,
        levels.source_line
    from waits
    inner join used on waits.series_id = used.series_id and waits.end_date > used.first_date
    inner join span on waits.start_date < span.last_date
    inner join levels on waits.series_id = levels.series_id and waits.start_date = levels.date
    where days >= greatest({{ var('stale_notice_days') }}, 1.6 * waits.usual_days)
    -- Each series is named once, by its latest gap.
    qualify row_number() over (partition by waits.series_id order by waits.start_date desc, levels.stated_date asc) = 1
),

slow as (
    select index_id, series_id, min(date) as first_date, max(date) as last_date, median(step_days) as days
    from slow_days
    semi join components on slow_days.index_id = components.blend_id and slow_days.date = components.date
    group by index_id, series_id
)

select
    'warning' as severity,
    'blend_skipped' as check_name,
    'blends' as table_name,
    source_file,
    source_line,
    concat(
        blend_id, ' (', {{ row_of('blends', 'blends') }}, ') is skipped: there is no day on which all of its ',
        'components have a level. Check the dates of each, and that no index among them is skipped.'
    ) as message
from blends
anti join components using (blend_id)
qualify row_number() over (partition by blend_id order by source_line, component_id) = 1

union all by name

select
    'warning' as severity,
    'stale_external_level' as check_name,
    'external_levels' as table_name,
    start_date as date,
    end_date as until,
    source_file,
    source_line,
    concat(
        series_id, ' has no new level for ', days, ' business days after ', start_date, ' (',
        {{ row_of('stale', 'external_levels') }}, '), although its levels are usually ',
        {{ counted('usual_days', 'business day') }}, ' apart. The blend ',
        blend_id,
        if(is_last, ' goes no further than the last row of the series', ' uses the old level until ' || end_date),
        '. Add the missing levels.'
    ) as message
from stale

union all by name

select
    'notice' as severity,
    'series_not_daily' as check_name,
    'blends' as table_name,
    slow.first_date as date,
    blends.source_file,
    blends.source_line,
    concat(
        'The levels of ', slow.series_id, ' are ', {{ frequency_of('slow.days') }}, ' from ', slow.first_date, ' to ',
        slow.last_date, ', so the volatility and other risk figures of the blend ', slow.index_id, ' (',
        {{ row_of('blends', 'blends') }}, ') are from its ', {{ frequency_of('slow.days') }},
        ' returns. For daily figures, supply daily levels.'
    ) as message
from slow
inner join blends on slow.index_id = blends.blend_id and slow.series_id = blends.component_id
