-- The review calendar of each index, and of each parent built by rule, which goes by its parent_id here.

with

schedules as (select * from {{ ref('int_review_schedules') }}),
lineage as (select * from {{ ref('int_index_lineage') }}),
review_dates as (select * from {{ ref('stg_review_dates') }}),
holidays as (select * from {{ ref('stg_holidays') }}),
span as (select * from {{ ref('int_market_span') }}),

stated as (
    {{ inherited('review_dates', 'lineage', ['month']) }}
),

months as (
    select
        schedules.*,
        cast(unnest(generate_series(
            date_trunc('month', span.first_date),
            span.last_date + to_months(schedules.data_lag_months + 1),
            interval 1 month
        )) as date) as month
    from schedules
    cross join span
),

scheduled as (
    select
        index_id,
        month,
        if(list_contains(review_months, month(month)), 'full', 'reweight') as kind,
        {{ day_of_month('month', 'review_day') }} as review_date
    from months
    where list_contains(list_concat(review_months, reweight_months), month(month))
),

open_days as (
    {{ open_days_around('holidays') }}
),

-- A stated review replaces that of its month, and heeds no holiday.
dated as (
    select
        index_id,
        month,
        coalesce(stated.kind, scheduled.kind) as kind,
        coalesce(
            {{ on_business_day('stated.review_date') }}, review_days.open_day_for_review, scheduled.review_date
        ) as review_day,
        {{ on_business_day('stated.data_date') }} as stated_data_date,
        {{ last_business_day_of_month(months_before('month', 'schedules.data_lag_months')) }} as month_end,
        schedules.calendar_id,
        schedules.weights_lag_days,
        coalesce(stated.source_file, schedules.source_file) as source_file,
        if(stated.kind is null, schedules.source_line, stated.source_line) as source_line
    from scheduled
    full join stated using (index_id, month)
    inner join schedules using (index_id)
    left join open_days as review_days
        on schedules.calendar_id = review_days.calendar_id and scheduled.review_date = review_days.holiday
)

select
    dated.index_id,
    dated.month,
    dated.kind,
    dated.review_day as review_date,
    coalesce(dated.stated_data_date, open_days.open_day_before, dated.month_end) as data_date,
    {{ add_business_days('dated.review_day', '-dated.weights_lag_days') }} as weights_date,
    dated.source_file,
    dated.source_line
from dated
left join open_days on dated.calendar_id = open_days.calendar_id and dated.month_end = open_days.holiday
where dated.kind <> 'cancelled'
