with

indexes as (select * from {{ ref('int_indexes') }}),
settings as (select * from {{ ref('int_index_settings') }}),
definitions as (select * from {{ ref('stg_index_definitions') }}),
limits as (select * from {{ ref('int_limits') }}),
review_dates as (select * from {{ ref('stg_review_dates') }})

select
    'warning' as severity,
    'rule_not_applied' as check_name,
    'index_definitions' as table_name,
    concat(
        index_id, ' has the method ', indexes.method, ', which has no use for ',
        string_agg(settings.setting, ', ' order by settings.setting), ' (',
        min({{ row_of('indexes', 'index_definitions') }}), '). Clear it, or choose another method.'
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
    concat(
        index_id, ' has the method ', indexes.method, ' (', {{ row_of('indexes', 'index_definitions') }},
        '), which cannot apply the index_limits of its base.'
    ) as message
from indexes
where indexes.method in ('min_vol', 'given') and index_id in (select limits.index_id from limits)

union all by name

select
    'warning' as severity,
    'rule_not_applied' as check_name,
    'index_definitions' as table_name,
    concat(
        index_id, ' has a tilt_power and no tilt (', {{ row_of('indexes', 'index_definitions') }},
        '). Give it a tilt, or clear the power.'
    ) as message
from settings
inner join indexes using (index_id)
where
    settings.setting = 'tilt_power' and settings.stated_by = index_id and settings.is_used
    and coalesce(indexes.tilt, 'none') = 'none' and indexes.tilt_power <> 1

union all by name

select
    'warning' as severity,
    'rule_not_applied' as check_name,
    'review_dates' as table_name,
    concat({{ row_of('review_dates', 'review_dates') }}, ': ', index_id, if(
        review_dates.kind = 'cancelled',
        ' has no review in that month to cancel. Check the date.',
        concat(' starts on or after ', indexes.first_review_date, ', so this review is not held. Check the dates.')
    )) as message
from review_dates
inner join indexes using (index_id)
where
    if(
        review_dates.kind = 'cancelled',
        list_contains(list_concat(indexes.review_months, indexes.reweight_months), month(review_dates.month))
        is not true
        and review_dates.month not in (
            select added.month from review_dates as added
            where added.kind <> 'cancelled'
        ),
        review_dates.review_date < indexes.first_review_date
    )

union all by name

-- Where an index has a base, `none` for its months is how it goes back to the default ones.
select
    'warning' as severity,
    'rule_not_applied' as check_name,
    'index_definitions' as table_name,
    source_file,
    source_line,
    concat(
        index_id, ' has a ', setting, ' of none. That only clears the cell, so the default applies and reviews go on. ',
        'For no reviews but those that you list in review_dates, set review_months to listed.'
    ) as message
from definitions unpivot (value for setting in (review_day, review_months))
where lower(value) = 'none' and (setting = 'review_day' or based_on is null)
