{{ config(materialized='plain_view') }}

with recursive

forecasts as (select * from {{ ref('int_one_day_forecasts') }}),
submissions as (select * from {{ ref('stg_risk_submissions') }}),
pnl as (select * from {{ ref('risk_pnl') }}),
horizons as (select * from {{ ref('risk_horizons') }}),

-- The P&L of the days after each date, where all of them have happened.
outcomes as materialized (
    select
        pnl.portfolio_id,
        horizons.horizon_days,
        pnl.date,
        row_number() over history as day_number,
        sum(pnl.pnl) over later as outcome
    from pnl
    cross join horizons
    window
        history as (partition by pnl.portfolio_id, horizons.horizon_days order by pnl.date),
        later as (history rows between 1 following and horizon_days following)
    qualify count(*) over later = horizons.horizon_days
),

submitted as materialized (
    select
        submissions.*,
        outcomes.day_number,
        outcomes.outcome,
        dense_rank() over (order by submitter_id, portfolio_id, confidence, horizon_days) as series
    from submissions
    inner join outcomes using (portfolio_id, horizon_days, date)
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
)

select submitter_id as source_id, portfolio_id, confidence, horizon_days, date, var, outcome
from submitted
where horizon_days = 1 or (series, day_number) in (select (apart.series, apart.day_number) from apart)
union all
-- A model forecasts every day, so one in each horizon's length counts.
select
    forecasts.model_id,
    portfolio_id,
    forecasts.confidence,
    outcomes.horizon_days,
    date,
    forecasts.var * sqrt(outcomes.horizon_days),
    outcomes.outcome
from forecasts
inner join outcomes using (portfolio_id, date)
where outcomes.day_number % outcomes.horizon_days = 0
