with

official_levels as (select * from {{ ref('int_official_levels') }}),
levels as (select * from {{ ref('int_levels') }}),
converted_levels as (select * from {{ ref('int_converted_levels') }}),
hedged_levels as (select * from {{ ref('int_hedged_levels') }}),

computed as (
    select
        index_id, return_type, currency, date, base_date,
        {{ divide('computed_level', 'lag(computed_level) over history') }} - 1 as computed_return
    from (
        select * from levels
        union all by name
        select * from converted_levels
    )
    semi join official_levels using (index_id, return_type, currency)
    window history as (partition by index_id, return_type, currency order by date)
    union all by name
    select * exclude (level) from hedged_levels
),

-- A day has an official return if it and the day before both have an official level.
gaps as (
    select
        index_id,
        return_type,
        currency,
        date,
        {{ divide('official_levels.level', 'lag(official_levels.level) over history') }} - 1
        - computed.computed_return as gap
    from official_levels
    inner join computed using (index_id, return_type, currency, date)
    window history as (partition by index_id, return_type, currency order by date)
    qualify lag(date) over history = {{ add_business_days('date', -1) }} and abs(gap) > 1e-9
)

select
    if(max(abs(gap)) > {{ var('correction_threshold') }}, 'warning', 'notice') as severity,
    'official_return_differs' as check_name,
    'official_levels' as table_name,
    arg_max(date, (abs(gap), date)) as date,
    concat(
        'The official daily return of ', index_id, ' differs from the computed one on ',
        {{ counted('count(distinct date)', 'day') }}, '. The largest gap is ', printf('%.4g', 1e4 * max(abs(gap))),
        ' basis points, on ', arg_max(concat(date, ' (', return_type, ', ', currency, ')'), (abs(gap), date)),
        '. Prices, events or holdings may differ from those that the official level used.'
    ) as message
from gaps
group by index_id
