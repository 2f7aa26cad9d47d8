with

hedged_indexes as (select * from {{ ref('stg_hedged_indexes') }}),
base_dates as (select distinct index_id, base_date from {{ ref('int_levels') }}),
calendar as (select * from {{ ref('int_calendar') }}),
starts as (select * from {{ ref('int_starts') }})

-- Forwards are sold on the base day and at every month end, sized on the day before.
select
    hedged_indexes.index_id,
    hedged_indexes.underlying_index_id,
    hedged_indexes.home_currency,
    hedged_indexes.hedge_ratio,
    calendar.date as roll_date,
    greatest(calendar.previous_date, base_dates.base_date) as sizing_date,
    {{ until_next('calendar.date', 'hedged_indexes.index_id') }} as next_roll_date
from hedged_indexes
inner join base_dates on hedged_indexes.underlying_index_id = base_dates.index_id
left join starts on hedged_indexes.index_id = starts.index_id
inner join calendar on greatest(base_dates.base_date, starts.built_from) <= calendar.date
where calendar.date in (calendar.month_end, base_dates.base_date)
