with

scheduled as (select * from {{ ref('int_scheduled_reviews') }}),
official as (select * from {{ ref('int_official_weights') }}),
exclusions as (select * from {{ ref('int_exclusions') }}),
stated_levels as (select * from {{ ref('stg_official_levels') }}),
official_levels as (select * from {{ ref('int_official_levels') }}),
levels as (select * from {{ ref('int_levels') }}),
converted_levels as (select * from {{ ref('int_converted_levels') }}),
hedged_levels as (select * from {{ ref('int_hedged_levels') }}),
span as (select * from {{ ref('int_market_span') }}),

dropped as (
    select
        *,
        review_date < min(if(is_official, review_date, null)) over own as is_before_start,
        review_date < max(if(is_official and status = 'final', review_date, null)) over own as is_in_past
    from scheduled
    window own as (partition by index_id)
    qualify is_displaced and is_in_past
),

computed as (
    select
        index_id, return_type, currency, date, base_date,
        {{ divide('computed_level', 'lag(computed_level) over history') }} - 1 as computed_return
    from (select * from levels union all by name select * from converted_levels)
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
),

unanchored as (
    select index_id, return_type, currency, max(official_levels.date) as last_date, starts.base_date
    from official_levels
    inner join (select distinct index_id, base_date from computed) as starts using (index_id)
    group by index_id, return_type, currency, starts.base_date
    having last_date < starts.base_date
)

select
    if(is_before_start, 'notice', 'warning') as severity,
    'scheduled_review_dropped' as check_name,
    'official_constituents' as table_name,
    cast(null as varchar) as security_id,
    min(review_date) as date,
    concat(
        index_id, ' leaves out ', {{ counted('count(*)', 'scheduled review') }},
        if(is_before_start, ' before its first official one', ' between its official ones'), ': ',
        array_to_string(list(review_date order by review_date)[:6], ', '), if(count(*) > 6, ' and more.', '.'),
        if(is_before_start, '', ' If the index had such a review, add it to official_constituents.')
    ) as message
from dropped
group by index_id, is_before_start

union all
select
    if(max(abs(gap)) > {{ var('correction_threshold') }}, 'warning', 'notice'),
    'official_return_differs',
    'official_levels',
    null,
    arg_max(date, (abs(gap), date)),
    concat(
        'The official daily return of ', index_id, ' differs from the computed one on ',
        {{ counted('count(distinct date)', 'day') }}, '. The largest gap is ', printf('%.4g', 1e4 * max(abs(gap))),
        ' basis points, on ', arg_max(concat(date, ' (', return_type, ', ', currency, ')'), (abs(gap), date)),
        '. Prices, events or holdings may differ from those that the official level used.'
    )
from gaps
group by index_id

union all
select
    'warning',
    'official_levels_not_continued',
    'official_levels',
    null,
    base_date,
    concat(
        'Official levels of ', index_id, ' end on ', max(last_date), ', before its first review on ', base_date,
        ', so it starts there again from its base value. Add its official level of that day.'
    )
from unanchored
group by index_id, base_date

union all
select
    'notice',
    'official_levels_after_prices',
    'official_levels',
    null,
    min(stated_levels.date),
    concat('Official levels of ', stated_levels.index_id, ' after the last price date are not published yet.')
from stated_levels
inner join span on stated_levels.date > span.last_date
group by stated_levels.index_id

union all
select distinct
    'warning',
    'official_constituent_excluded',
    'index_exclusions',
    exclusions.security_id,
    official.review_date,
    concat(
        exclusions.security_id, ' is in the official review of ', index_id, ' on ', official.review_date,
        ' although it is excluded. It leaves at the next close.'
    )
from official
inner join exclusions using (index_id, security_key)
where {{ in_force('exclusions', 'official.review_date') }}
