select
    backtests.source_id,
    backtests.portfolio_id,
    backtests.confidence,
    backtests.horizon_days,
    backtests.first_date,
    backtests.exceptions,
    count(*) filter (where listed.loss > listed.var) as listed_exceptions
from {{ ref('risk_backtests') }} as backtests
left join {{ ref('risk_exceptions') }} as listed
    on
        backtests.source_id = listed.source_id
        and backtests.portfolio_id = listed.portfolio_id
        and backtests.confidence = listed.confidence
        and backtests.horizon_days = listed.horizon_days
        and listed.forecast_date between backtests.first_date and backtests.last_date
group by
    backtests.source_id, backtests.portfolio_id, backtests.confidence, backtests.horizon_days, backtests.window_name,
    backtests.first_date, backtests.exceptions
having listed_exceptions <> backtests.exceptions
