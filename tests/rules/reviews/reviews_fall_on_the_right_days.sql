{{ config(meta={'scope': 'index'}) }}

-- Each index's own days, counted one by one, apart from the date arithmetic that the models use.
with

reviews as (select * from {{ ref('reviews') }}),
indexes as (select * from {{ ref('int_indexes') }}),
holidays as (select * from {{ ref('stg_holidays') }}),
lineage as (select * from {{ ref('int_index_lineage') }}),
review_dates as (select * from {{ ref('stg_review_dates') }}),

stated as (
    {{ inherited('review_dates', 'lineage', ['month']) }}
),

every_day as (
    select {{ each_day('(first_day - 400)', '(last_day + 70)') }} as date
    from (select min(least(data_date, weights_date)) as first_day, max(review_date) as last_day from reviews)
),

business_days as (
    select
        date,
        cast(date_trunc('month', date) as date) as month,
        row_number() over (order by date) as number,
        date = max(date) over (partition by month) as is_last,
        ['first', 'second', 'third', 'fourth'][row_number() over (partition by month, isodow(date) order by date)]
        || '_' || lower(dayname(date)) as name
    from every_day
    where isodow(date) <= 5
),

open_days as (
    select
        calendar_id,
        business_days.*,
        if(holidays.date is null, date, null) as day_if_open,
        max(day_if_open) over (partition by calendar_id order by date) as open_day,
        min(day_if_open) over (partition by calendar_id order by date desc) as next_open_day
    from business_days
    cross join (select distinct coalesce(calendar_id, '') as calendar_id from indexes) as calendars
    left join holidays using (calendar_id, date)
),

expected as (
    select
        indexes.index_id,
        coalesce(
            {{ on_business_day('stated.review_date') }},
            if(days.open_day >= days.month, days.open_day, days.next_open_day)
        ) as review_date,
        coalesce({{ on_business_day('stated.data_date') }}, month_ends.open_day) as data_date,
        case
            when stated.kind is not null then stated.kind
            when list_contains(indexes.review_months, month(days.date)) then 'full'
            when list_contains(indexes.reweight_months, month(days.date)) then 'reweight'
        end as kind
    from indexes
    inner join open_days as days
        on
            coalesce(indexes.calendar_id, '') = days.calendar_id
            and if(indexes.review_day = 'last', days.is_last, indexes.review_day = days.name)
    left join stated on indexes.index_id = stated.index_id and days.month = stated.month
    left join open_days as month_ends
        on
            days.calendar_id = month_ends.calendar_id
            and month_ends.is_last
            and days.month = month_ends.month + to_months(indexes.data_lag_months)
)

select reviews.*
from reviews
inner join indexes using (index_id)
left join expected using (index_id, review_date, data_date, kind)
left join business_days as review_days on reviews.review_date = review_days.date
left join business_days as data_days on reviews.data_date = data_days.date
left join business_days as weights_days on reviews.weights_date = weights_days.date
left join business_days as announcements on reviews.announcement_date = announcements.date
where not coalesce(
    (reviews.kind = 'official' or expected.index_id is not null)
    and weights_days.number = review_days.number - if(reviews.kind = 'official', 0, indexes.weights_lag_days)
    and weights_days.number >= data_days.number
    and announcements.number = greatest(review_days.number - {{ var('announcement_business_days') }}, data_days.number),
    false
)
