with

forecasts as (select * from {{ ref('int_one_day_forecasts') }}),
horizons as (select * from {{ ref('risk_horizons') }}),
submissions as (select * from {{ ref('stg_risk_submissions') }})

-- Longer horizons go by the square root of time.
select
    forecasts.model_id as source_id,
    'model' as source_type,
    forecasts.portfolio_id,
    forecasts.date,
    forecasts.confidence,
    horizons.horizon_days,
    forecasts.var * sqrt(horizons.horizon_days) as var,
    forecasts.expected_shortfall * sqrt(horizons.horizon_days) as expected_shortfall,
    forecasts.stressed_var * sqrt(horizons.horizon_days) as stressed_var
from forecasts
cross join horizons
union all
select submitter_id, 'submitter', portfolio_id, date, confidence, horizon_days, var, null, stressed_var
from submissions
