-- The data date of a review in each month: the last business day, and no holiday, data_lag_months earlier.

with

schedules as (select * from {{ ref('int_review_schedules') }}),
review_dates as (select * from {{ ref('int_review_dates') }}),
holidays as (select * from {{ ref('stg_holidays') }}),
span as (select * from {{ ref('int_market_span') }}),
starts as (select * from {{ ref('int_starts') }}),

months as (
    select
        schedules.index_id,
        cast(unnest(generate_series(
            date_trunc('month', span.first_date),
            span.last_date + to_months(schedules.data_lag_months + 1),
            interval 1 month
        )) as date) as month
    from schedules
    cross join span
    union distinct
    select index_id, month from review_dates
),

month_ends as (
    select
        index_id,
        months.month,
        schedules.calendar_id,
        {{ last_business_day_of_month(months_before('months.month', 'schedules.data_lag_months')) }} as month_end
    from months
    inner join schedules using (index_id)
    -- With `since`, months before the earliest start are left out. A review on a last weekend falls in the next.
    where not {{ is_left_out('last_day(months.month) + 2', '(select min(starts.needed_from) from starts)') }}
),

open_days as (
    {{ open_days_around('holidays') }}
)

select month_ends.index_id, month_ends.month, coalesce(open_days.open_day_before, month_ends.month_end) as data_date
from month_ends
left join open_days on month_ends.calendar_id = open_days.calendar_id and month_ends.month_end = open_days.holiday
