with recursive

forecasts as (select * from {{ ref('int_one_day_forecasts') }}),
submissions as (select * from {{ ref('stg_risk_submissions') }}),
periods as (select * from {{ ref('int_risk_periods') }}),
horizons as (select * from {{ ref('risk_horizons') }}),

reports as (
    select *, lead(date) over (partition by submitter_id, portfolio_id order by date) as next_date
    from (select distinct submitter_id, portfolio_id, date from submissions)
),

-- A firm that reports several times a week, and skips a day on which some of its markets are closed, has a holiday.
firm_holidays as (
    select skipped.*
    from (
        select submitter_id, portfolio_id, {{ each_day('(reports.date + 1)', '(next_date - 1)') }} as date
        from reports
        where next_date - reports.date < 7
    ) as skipped
    inner join periods using (portfolio_id, date)
    where periods.is_partly_closed
),

-- Each firm has a calendar of its own. The public models share one, which has no name.
calendars as (
    select '' as calendar, portfolio_id, date, days, pnl, is_trading_day from periods
    union all
    select submitter_id, portfolio_id, date, days, pnl, periods.is_trading_day and firm_holidays.date is null
    from (select distinct submitter_id, portfolio_id from reports) as firms
    inner join periods using (portfolio_id)
    left join firm_holidays using (submitter_id, portfolio_id, date)
),

-- Only trading days are counted, so a holiday has the number of the trading day before it.
numbered as materialized (
    select
        *,
        cast(sum(if(is_trading_day, days, 0)) over (partition by calendar, portfolio_id order by date) as bigint)
            as day_number
    from calendars
),

-- What a holiday earns, as from a move in an FX rate, belongs to the next trading day.
trading_days as (
    select calendar, portfolio_id, max(date) as date, max(day_number) as day_number, fsum(pnl) as pnl
    from numbered
    group by calendar, portfolio_id, numbered.day_number - if(is_trading_day, days, 0)
    having bool_or(is_trading_day)
),

-- The P&L of the days after each date, where it is known for just those days. Weekly closes test no one-day figure.
outcomes as materialized (
    select
        trading_days.* exclude (pnl),
        horizons.horizon_days,
        sum(trading_days.pnl) over later as outcome,
        max(trading_days.date) over later as outcome_date
    from trading_days
    cross join horizons
    window
        later as (
            partition by trading_days.calendar, trading_days.portfolio_id, horizons.horizon_days
            order by trading_days.day_number range between 1 following and horizon_days following
        )
    qualify max(trading_days.day_number) over later = trading_days.day_number + horizons.horizon_days
),

-- A figure of a holiday and one of the day before are for the same days, and the later one stands.
submitted as materialized (
    select
        submissions.*,
        outcomes.day_number,
        outcomes.outcome,
        outcomes.outcome_date,
        dense_rank() over (order by submitter_id, portfolio_id, confidence, horizon_days) as series
    from (select *, submitter_id as calendar from submissions) as submissions
    inner join numbered using (calendar, portfolio_id, date)
    inner join outcomes using (calendar, portfolio_id, horizon_days, day_number)
    qualify
        submissions.date
        = max(submissions.date) over (partition by submitter_id, portfolio_id, confidence, horizon_days, day_number)
),

steps as materialized (
    select
        earlier.series,
        earlier.day_number,
        later.day_number as next_day_number
    from submitted as earlier
    asof inner join submitted as later
        on earlier.series = later.series and earlier.day_number + earlier.horizon_days <= later.day_number
),

-- A firm reports on any days that it likes. After its first figure, each next one that does not overlap counts.
apart as (
    select series, min(day_number) as day_number
    from submitted
    where horizon_days > 1
    group by series
    union all
    select series, steps.next_day_number as day_number
    from apart
    inner join steps using (series, day_number)
),

tested as (
    select
        submitter_id as source_id,
        'submitter' as source_type,
        portfolio_id,
        confidence,
        horizon_days,
        date,
        outcome_date,
        var,
        outcome
    from submitted
    where horizon_days = 1 or (series, day_number) in (select (apart.series, apart.day_number) from apart)
    union all
    -- A model forecasts every day, so one in each horizon's length counts.
    select
        forecasts.model_id,
        'model',
        portfolio_id,
        forecasts.confidence,
        outcomes.horizon_days,
        date,
        outcomes.outcome_date,
        forecasts.var * sqrt(outcomes.horizon_days),
        outcomes.outcome
    from forecasts
    inner join outcomes using (portfolio_id, date)
    where outcomes.calendar = '' and outcomes.day_number % outcomes.horizon_days = 0
)

select *, -outcome > var as is_exception from tested
