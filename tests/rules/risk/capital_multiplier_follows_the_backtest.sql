-- Once the outcome of a backtest's last forecast is known, the multiplier is the base plus that backtest's add-on.
with

latest as (
    select * from {{ ref('risk_backtests') }}
    where window_name = 'latest_250' and basel_zone is not null
),

last_outcomes as (
    select source_id, portfolio_id, max(outcome_date) as outcome_date
    from {{ ref('int_backtest_observations') }}
    where confidence = 0.99 and horizon_days = 1
    group by source_id, portfolio_id
)

select capital.*
from {{ ref('risk_capital') }} as capital
inner join latest using (source_id, portfolio_id)
inner join last_outcomes using (source_id, portfolio_id)
where
    capital.date >= last_outcomes.outcome_date
    and abs(capital.multiplier - {{ var('capital_base_multiplier') }} - latest.basel_add_on) > 1e-9
