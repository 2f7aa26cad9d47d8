-- Basel 2.5: charge = max(VaR, multiplier x mean VaR) + max(stressed VaR, multiplier x mean stressed VaR).
with

figures as (select * from {{ ref('int_capital_figures') }}),
observations as (select * from {{ ref('int_backtest_observations') }}),
zones as (select * from {{ ref('basel_zones') }}),

-- The backtest as it stood on each day: the last 250 one-day outcomes that were known by then.
backtests as (
    select
        source_id,
        portfolio_id,
        outcome_date,
        count(*) over recent as backtest_days,
        count(*) filter (where is_exception) over recent as exceptions
    from observations
    where confidence = 0.99 and horizon_days = 1
    window recent as (partition by source_id, portfolio_id order by date rows between 249 preceding and current row)
),

add_ons as (
    select backtests.*, zones.add_on
    from backtests
    asof inner join zones on backtests.exceptions >= zones.fewest_exceptions
),

-- With no backtest the multiplier is Basel's least, and `missing` says so.
multiplied as (
    select
        figures.*,
        coalesce(add_ons.backtest_days, 0) as backtest_days,
        add_ons.exceptions,
        add_ons.add_on,
        {{ var('capital_base_multiplier') }} + coalesce(add_ons.add_on, 0) as multiplier
    from figures
    asof left join add_ons
        on
            figures.source_id = add_ons.source_id
            and figures.portfolio_id = add_ons.portfolio_id
            and figures.date >= add_ons.outcome_date
)

select
    source_id,
    source_type,
    portfolio_id,
    date,
    stated_horizon_days,
    var,
    mean_var,
    stressed_var,
    mean_stressed_var,
    figures_in_mean,
    backtest_days,
    exceptions,
    add_on,
    multiplier,
    {{ basel_charge('var', 'mean_var', 'multiplier') }} as var_charge,
    {{ basel_charge('stressed_var', 'mean_stressed_var', 'multiplier') }} as stressed_var_charge,
    var_charge + stressed_var_charge as capital_charge,
    capital_charge / {{ var('capital_ratio') }} as risk_weighted_assets,
    calibration,
    calibration_date,
    case
        when calibration is not null then {{ basel_charge('calibrated_var', 'mean_calibrated_var', 'multiplier') }}
    end as calibrated_var_charge,
    calibrated_var_charge
    + {{ basel_charge('calibrated_stressed_var', 'mean_calibrated_stressed_var', 'multiplier') }}
        as calibrated_capital_charge,
    calibrated_capital_charge / {{ var('capital_ratio') }} as calibrated_risk_weighted_assets,
    nullif(concat_ws(
        ', ',
        if(mean_var is null, 'history', null),
        if(stressed_var is null, 'stressed_var', null),
        case when backtest_days = 0 then 'backtest' when backtest_days < 250 then 'full_backtest' end,
        if(calibration is null, 'calibration', null)
    ), '') as missing
from multiplied
