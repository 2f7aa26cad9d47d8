{{ config(meta={'scope': 'index'}) }}

-- Each index's own days, counted one by one, apart from the date arithmetic that the models use.
with

reviews as (select * from {{ ref('reviews') }}),
indexes as (select * from {{ ref('int_indexes') }}),
holidays as (select * from {{ ref('stg_holidays') }}),
stated as (select * from {{ ref('int_review_dates') }}),
members as (select * from {{ ref('parent_members') }}),
adjustments as (select * from {{ ref('price_adjustments') }}),
span as (select * from {{ ref('int_market_span') }}),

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
        || '_' || lower(dayname(date)) as name,
        if(month(date + 7) <> month(date), 'last_' || lower(dayname(date)), null) as last_name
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

-- A null weights_date stands for the index's usual lag. The changes and splits of the future are not published.
possible as (
    select
        indexes.index_id,
        days.month,
        if(days.open_day >= days.month, days.open_day, days.next_open_day) as review_date,
        case
            when list_contains(indexes.review_months, month(days.date)) then 'full'
            when list_contains(indexes.reweight_months, month(days.date)) then 'reweight'
        end as kind
    from indexes
    inner join open_days as days
        on
            coalesce(indexes.calendar_id, '') = days.calendar_id
            and if(indexes.review_day = 'last', days.is_last, indexes.review_day in (days.name, days.last_name))
    anti join stated on indexes.index_id = stated.index_id and days.month = stated.month
    union all by name
    select
        index_id, month, kind,
        {{ on_business_day('review_date') }} as review_date,
        {{ on_business_day('data_date') }} as data_date,
        {{ on_business_day('weights_date') }} as weights_date
    from stated
    union all by name
    select indexes.index_id, days.month, days.date as review_date, days.date as weights_date, 'full' as kind
    from indexes
    cross join business_days as days
    cross join span
    where
        indexes.extra_reviews = 'parent_changes' and (
            days.date > span.last_date
            or (indexes.parent_id, days.date) in (select (parent_id, unnest([start_date, end_date])) from members)
        )
    union all by name
    select indexes.index_id, days.month, days.date as review_date, days.date as weights_date, 'reweight' as kind
    from indexes
    cross join business_days as days
    cross join span
    where
        indexes.weighting = 'price' and (
            days.date >= span.last_date
            or {{ next_business_day('days.date') }} in (
                select date from adjustments
                where event_type = 'split'
            )
        )
),

expected as (
    select
        possible.index_id,
        possible.review_date,
        possible.kind,
        coalesce(possible.data_date, month_ends.open_day) as data_date,
        coalesce(possible.weights_date, lagged.date) as weights_date
    from possible
    inner join indexes on possible.index_id = indexes.index_id
    inner join business_days as days on possible.review_date = days.date
    left join business_days as lagged on days.number - indexes.weights_lag_days = lagged.number
    left join open_days as month_ends
        on
            coalesce(indexes.calendar_id, '') = month_ends.calendar_id
            and month_ends.is_last
            and possible.month = month_ends.month + to_months(indexes.data_lag_months)
)

select reviews.*
from reviews
left join expected using (index_id, review_date, data_date, weights_date, kind)
left join business_days as review_days on reviews.review_date = review_days.date
left join business_days as data_days on reviews.data_date = data_days.date
left join business_days as weights_days on reviews.weights_date = weights_days.date
left join business_days as announcements on reviews.announcement_date = announcements.date
where not coalesce(
    if(reviews.kind = 'official', reviews.weights_date = reviews.review_date, expected.index_id is not null)
    and weights_days.number >= data_days.number
    and announcements.number = greatest(review_days.number - {{ var('announcement_business_days') }}, data_days.number),
    false
)
