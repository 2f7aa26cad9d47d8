select
    source_id,
    source_type,
    portfolio_id,
    confidence,
    horizon_days,
    outcome_date as date,
    observations.date as forecast_date,
    var,
    -outcome as loss,
    loss - var as excess_loss
from {{ ref('int_backtest_observations') }} as observations
where is_exception
