with

official_levels as not materialized (select * from {{ ref('int_official_levels') }}),
levels as (select * from {{ ref('int_levels') }}),
converted_levels as (select * from {{ ref('int_converted_levels') }}),
hedged_levels as (select * from {{ ref('int_hedged_levels') }}),

last_levels as (
    select
        index_id,
        return_type,
        currency,
        max(date) as last_date,
        arg_max(source_file, date) as source_file,
        arg_max(source_line, date) as source_line
    from official_levels
    group by index_id, return_type, currency
),

computed as (
    select
        index_id, return_type, currency, date, base_date,
        {{ divide('computed_level', 'lag(computed_level) over history') }} - 1 as computed_return
    from (
        select * from levels
        union all by name
        select * from converted_levels
    )
    semi join last_levels using (index_id, return_type, currency)
    where computed_level is not null
    window history as (partition by index_id, return_type, currency order by date)
    union all by name
    select * exclude (level) from hedged_levels
    union all by name
    select * exclude (level) from {{ ref('int_derived_levels') }}
),

-- A day has an official return if it and the day before both have an official level.
gaps as (
    select
        index_id,
        return_type,
        currency,
        date,
        {{ row_of('official_levels', 'official_levels') }} as place,
        {{ divide('official_levels.level', 'lag(official_levels.level) over history') }} - 1
        - computed.computed_return as gap
    from official_levels
    inner join computed using (index_id, return_type, currency, date)
    window history as (partition by index_id, return_type, currency order by date)
    qualify lag(date) over history = {{ add_business_days('date', -1) }} and abs(gap) > 1e-9
),

unanchored as (
    select index_id, last_levels.last_date, {{ row_of('last_levels', 'official_levels') }} as place, starts.base_date
    from last_levels
    inner join (select distinct index_id, base_date from computed) as starts using (index_id)
    where last_levels.last_date < starts.base_date
)

select
    if(max(abs(gap)) > {{ var('correction_threshold') }}, 'warning', 'notice') as severity,
    'official_return_differs' as check_name,
    'official_levels' as table_name,
    arg_max(date, (abs(gap), date)) as date,
    concat(
        'The official daily return of ', index_id, ' differs from the computed one on ',
        {{ counted('count(distinct date)', 'day') }}, '. The largest gap is ', printf('%.4g', 1e4 * max(abs(gap))),
        ' basis points, on ',
        arg_max(
            concat(date, ', for the ', return_type, ' level in ', currency, ' (', place, ')'),
            (abs(gap), date, place)
        ),
        '. Prices, events or holdings may differ from those that the official level used.'
    ) as message
from gaps
group by index_id

union all by name

select
    'warning' as severity,
    'official_levels_not_continued' as check_name,
    'official_levels' as table_name,
    base_date as date,
    concat(
        'Official levels of ', index_id, ' end on ', max(last_date), ' (', max_by(place, (last_date, place)),
        '), before its first review on ', base_date, ', so it starts there again from its base value. ',
        'Add its official level of that day.'
    ) as message
from unanchored
group by index_id, base_date
