with

reviews as (
    select index_id, review_date, is_official, source_file, source_line from {{ ref('int_index_reviews') }}
    union all by name
    select parent_id as index_id, review_date, is_official from {{ ref('int_parent_review_dates') }}
),

schedules as (select * from {{ ref('int_review_schedules') }}),
holidays as (select * from {{ ref('stg_holidays') }}),
review_dates as (select * from {{ ref('stg_review_dates') }}),

ends as (
    select calendar_id, min(date) as first_holiday, max(date) as last_holiday
    from holidays
    group by calendar_id
),

-- A list covers whole years, unless the year before its last has three more holidays over a month after it stops.
calendars as (
    select
        calendar_id,
        ends.first_holiday,
        ends.last_holiday,
        count(*) filter (
            where year(holidays.date) < year(ends.last_holiday)
            and holidays.date > {{ months_before('ends.last_holiday', 11) }}
        ) >= 3 as stops_early,
        if(stops_early, ends.last_holiday, make_date(year(ends.last_holiday), 12, 31)) as covered_until
    from ends
    inner join holidays using (calendar_id)
    group by calendar_id, ends.first_holiday, ends.last_holiday
),

-- Official reviews and those of review_dates heed no holidays.
uncovered as (
    select
        schedules.calendar_id,
        reviews.review_date > calendars.covered_until as is_after,
        if(is_after, calendars.last_holiday, calendars.first_holiday) as nearest_holiday,
        min(reviews.review_date) as first_date,
        max(reviews.review_date) as last_date,
        first(reviews.index_id order by reviews.review_date, reviews.index_id) as index_id,
        count(*) as review_count
    from reviews
    inner join schedules on reviews.index_id = schedules.index_id
    inner join calendars on schedules.calendar_id = calendars.calendar_id
    anti join review_dates
        on reviews.source_file = review_dates.source_file and reviews.source_line = review_dates.source_line
    where not reviews.is_official and (is_after or year(reviews.review_date) < year(calendars.first_holiday))
    group by all
)

select
    'warning' as severity,
    'holidays_run_out' as check_name,
    'holidays' as table_name,
    uncovered.first_date as date,
    uncovered.last_date as until,
    holidays.source_file,
    holidays.source_line,
    concat(
        'The holidays of the calendar ', uncovered.calendar_id, if(uncovered.is_after, ' end on ', ' start on '),
        holidays.date, ' (', {{ row_of('holidays', 'holidays') }}, '), but ', uncovered.index_id,
        ' has a review on ', uncovered.first_date, ', which may therefore fall on a day when the exchange is closed. ',
        if(uncovered.review_count > 1, concat('In all, ', uncovered.review_count, ' reviews are affected. '), ''),
        'Add the holidays of ', year(uncovered.first_date),
        if(year(uncovered.last_date) > year(uncovered.first_date), concat(' to ', year(uncovered.last_date)), ''),
        ', for example with `indexbook import holidays`.'
    ) as message
from uncovered
inner join holidays on uncovered.calendar_id = holidays.calendar_id and uncovered.nearest_holiday = holidays.date
