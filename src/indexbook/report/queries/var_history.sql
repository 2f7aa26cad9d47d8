-- needs risk_forecasts
-- Outcomes, and the one-day 99% VaR that each source gave for them on the trading day before. They cover two years,
-- or reach back to the start of the latest backtest if that is earlier.
with

backtests as (
    select portfolio_id, min(first_date) as first_date from risk_backtests
    where window_name = 'latest_250' and basel_zone is not null
    group by portfolio_id
),

recent as (
    select
        portfolio_id,
        date,
        pnl,
        max(date) filter (where pnl <> 0) over (
            partition by portfolio_id order by date rows between unbounded preceding and 1 preceding
        ) as forecast_date
    from risk_pnl
    left join backtests using (portfolio_id)
    where date > (select max(latest.date) - 730 from risk_pnl as latest) or date >= first_date
),

series as (
    select portfolio_id, null as source_id, date, pnl as amount from recent
    union all
    select recent.portfolio_id, forecasts.source_id, recent.date, -forecasts.var as amount
    from risk_forecasts as forecasts
    inner join recent on forecasts.portfolio_id = recent.portfolio_id and forecasts.date = recent.forecast_date
    where forecasts.confidence = 0.99 and forecasts.horizon_days = 1
)

select
    portfolio_id,
    source_id,
    list(date - date '1970-01-01' order by date) as days,
    list(round(amount, 2) order by date) as amounts
from series
group by portfolio_id, source_id
order by portfolio_id, source_id
