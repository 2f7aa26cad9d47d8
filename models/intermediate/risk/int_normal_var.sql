with

periods as (select * from {{ ref('int_risk_periods') }}),
ewma as (select * from {{ ref('int_ewma_volatility') }}),
models as (select * from {{ ref('stg_risk_models') }}),
confidence_levels as (select * from {{ ref('risk_confidence_levels') }}),

windows as (
    select method, window_days, decay, window_days - 1 as days_back from models
    where method in ('normal', 'ewma')
    union distinct
    select 'normal' as method, {{ var('risk_stress_days') }} as window_days, null as decay, window_days - 1
),

-- The mean is taken to be 0.
volatilities as (
    select
        windows.*,
        periods.portfolio_id,
        periods.date,
        sqrt(avg(periods.daily_pnl * periods.daily_pnl) over recent) as volatility
    from windows
    cross join periods
    where windows.method = 'normal'
    window
        recent as (
            partition by periods.portfolio_id, windows.window_days order by periods.day_number
            range between days_back preceding and current row
        )
    qualify periods.day_number >= windows.window_days and count(*) over recent > 1
    union all
    select windows.*, ewma.portfolio_id, ewma.date, ewma.volatility
    from windows
    inner join ewma on windows.decay = ewma.decay and windows.window_days <= ewma.day_number
)

select
    volatilities.portfolio_id,
    volatilities.date,
    volatilities.method,
    volatilities.window_days,
    volatilities.decay,
    confidence_levels.confidence,
    volatilities.volatility * confidence_levels.normal_var as var,
    volatilities.volatility * confidence_levels.normal_shortfall as expected_shortfall
from volatilities
cross join confidence_levels
