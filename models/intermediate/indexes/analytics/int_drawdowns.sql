with

periods as (select * from {{ ref('int_performance_periods') }}),
daily as not materialized (select * from {{ ref('int_relative_returns') }}),

-- Every period ends on the last day, so one pass serves them all: how low does the level go after each day?
-- A fall runs from one turn to another, or from the start of a period, so the days between need no sorting.
lows as (
    select
        index_id,
        currency,
        return_type,
        date,
        level,
        min(level) over (
            partition by index_id, currency, return_type order by date desc rows unbounded preceding
        ) as low
    from daily
    where is_turn or date in (select periods.start_date from periods)
),

deepest as (
    select
        index_id,
        currency,
        lows.return_type,
        periods.period,
        min((lows.low / lows.level - 1, lows.date, lows.low)) as fall
    from lows
    inner join periods using (index_id, currency)
    where lows.date >= periods.start_date and lows.level > 0
    group by index_id, currency, lows.return_type, periods.period
),

-- The trough is the first day at that low, and the peak is the last day at the highest level before it.
troughs as (
    select
        index_id,
        currency,
        return_type,
        deepest.period,
        deepest.fall[1] as max_drawdown,
        deepest.fall[2] as fall_date,
        min(daily.date) as trough_date
    from daily
    inner join deepest using (index_id, currency, return_type)
    where daily.level = deepest.fall[3] and daily.date >= deepest.fall[2]
    group by all
)

select
    index_id,
    currency,
    return_type,
    troughs.period,
    troughs.max_drawdown,
    arg_max(daily.date, (daily.level, daily.date)) as peak_date,
    troughs.trough_date
from daily
inner join troughs using (index_id, currency, return_type)
where daily.date between troughs.fall_date and troughs.trough_date
group by all
