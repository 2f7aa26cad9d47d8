with

periods as (select * from {{ ref('int_performance_periods') }}),
daily as (select * from {{ ref('int_relative_returns') }}),

days as (
    select
        daily.index_id,
        daily.return_type,
        periods.period,
        daily.date,
        daily.level,
        max(daily.level) over (
            partition by daily.index_id, daily.return_type, periods.period order by daily.date rows unbounded preceding
        ) as peak_level
    from daily
    inner join periods on daily.index_id = periods.index_id and daily.date >= periods.start_date
),

-- One episode for each peak: how far it fell from there, before it made a new one.
episodes as (
    select
        index_id,
        return_type,
        period,
        min(level) / peak_level - 1 as max_drawdown,
        arg_min(date, (level, date)) as trough_date,
        list(date) filter (where level = peak_level) as days_at_peak
    from days
    where peak_level > 0
    group by index_id, return_type, period, peak_level
)

select
    index_id,
    return_type,
    period,
    max_drawdown,
    list_max([day for day in days_at_peak if day <= trough_date]) as peak_date,
    trough_date
from episodes
qualify row_number() over (partition by index_id, return_type, period order by max_drawdown, trough_date) = 1
