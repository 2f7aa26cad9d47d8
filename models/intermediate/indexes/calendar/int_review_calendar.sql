-- The review calendar of each index, and of each parent built by rule, which goes by its parent_id here.

with

schedules as (select * from {{ ref('int_review_schedules') }}),
months as (select * from {{ ref('int_review_months') }}),
stated as (select * from {{ ref('int_review_dates') }}),
holidays as (select * from {{ ref('stg_holidays') }}),

scheduled as (
    select
        index_id,
        month,
        schedules.calendar_id,
        if(list_contains(schedules.review_months, month(month)), 'full', 'reweight') as kind,
        {{ day_of_month('month', 'schedules.review_day') }} as review_date,
        schedules.source_file,
        schedules.source_line
    from months
    inner join schedules using (index_id)
    where list_contains(list_concat(schedules.review_months, schedules.reweight_months), month(month))
),

open_days as (
    {{ open_days_around('holidays') }}
),

-- The stated reviews of a month replace its scheduled one, and heed no holiday.
reviews as (
    select scheduled.* replace (coalesce(open_days.open_day_for_review, scheduled.review_date) as review_date)
    from scheduled
    anti join stated using (index_id, month)
    left join open_days on scheduled.calendar_id = open_days.calendar_id and scheduled.review_date = open_days.holiday
    union all by name
    select
        * replace (
            {{ on_business_day('review_date') }} as review_date,
            {{ on_business_day('data_date') }} as data_date,
            {{ on_business_day('weights_date') }} as weights_date
        )
    from stated
    where kind <> 'cancelled'
)

select
    index_id,
    month,
    reviews.kind,
    reviews.review_date,
    coalesce(reviews.data_date, months.data_date) as data_date,
    coalesce(reviews.weights_date, {{ add_business_days('reviews.review_date', '-schedules.weights_lag_days') }})
        as weights_date,
    reviews.source_file,
    reviews.source_line
from reviews
inner join schedules using (index_id)
inner join months using (index_id, month)
