with

forecasts as (select * from {{ ref('int_one_day_forecasts') }}),
submissions as (select * from {{ ref('stg_risk_submissions') }}),
calibrations as (select * from {{ ref('int_calibrations') }}),

-- Capital rests on ten-day 99% VaR. A firm that gives none on a day has its shortest horizon scaled.
stated as (
    select model_id as source_id, 'model' as source_type, portfolio_id, date, 1 as horizon_days, var, stressed_var
    from forecasts
    where confidence = 0.99
    union all
    select submitter_id, 'submitter', portfolio_id, date, horizon_days, var, stressed_var
    from submissions
    where confidence = 0.99
),

scaled as (
    select
        *,
        sqrt({{ var('capital_horizon_days') }} / horizon_days) as scale,
        if(horizon_days = {{ var('capital_horizon_days') }}, 0, horizon_days) as preference
    from stated
),

figures as (
    select
        source_id,
        source_type,
        portfolio_id,
        date,
        arg_min(horizon_days, preference) as stated_horizon_days,
        arg_min(var * scale, preference) as var,
        arg_min(stressed_var * scale, preference) as stressed_var
    from scaled
    group by source_id, source_type, portfolio_id, date
),

first_calibrations as (
    select source_id, arg_min(calibration, date) as calibration
    from calibrations
    group by source_id
),

-- Each figure is restated by the latest calibration. Those before the first count only in later means, and take it.
calibrated as (
    select
        figures.*,
        calibrations.calibration,
        calibrations.date as calibration_date,
        coalesce(calibrations.calibration, first_calibrations.calibration) as divisor,
        figures.var / divisor as calibrated_var,
        figures.stressed_var / divisor as calibrated_stressed_var,
        {{ business_days_between("date '1900-01-01'", business_day_on_or_before('figures.date')) }} as day_number
    from figures
    asof left join calibrations on figures.source_id = calibrations.source_id and figures.date >= calibrations.date
    left join first_calibrations on figures.source_id = first_calibrations.source_id
),

-- The mean is of the figures of the last 60 business days. For a daily series it reaches back past holidays, to 60
-- figures. Holidays are at most one day in six.
{% set days = var('capital_mean_days') -%}
windows as (
    select
        *,
        day_number - min(day_number) over history + 1 >= {{ days }} as has_whole_window,
        if(
            day_number - lag(day_number, {{ days }} - 1) over history < {{ days }} * 6 / 5,
            {{ days }},
            count(*) over (
                partition by source_id, portfolio_id order by day_number
                range between {{ days | int - 1 }} preceding and current row
            )
        ) as figures_in_mean,
        figures_in_mean - 1 as figures_back
    from calibrated
    window history as (partition by source_id, portfolio_id order by date)
)

-- Stressed VaR may be reported less often than VaR, so the latest in the window stands.
select
    source_id,
    source_type,
    portfolio_id,
    date,
    stated_horizon_days,
    {% for figure in ['var', 'stressed_var', 'calibrated_var', 'calibrated_stressed_var'] %}
    last_value({{ figure }} ignore nulls) over recent as {{ figure }},
    if(has_whole_window, avg(windows.{{ figure }}) over recent, null) as mean_{{ figure }},
    {% endfor %}
    figures_in_mean,
    calibration,
    calibration_date
from windows
window recent as (
    partition by source_id, portfolio_id order by date rows between figures_back preceding and current row
)
