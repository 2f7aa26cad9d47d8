with

submissions as (select * from {{ ref('stg_risk_submissions') }}),
portfolios as (select * from {{ ref('int_risk_portfolios') }}),
forecasts as (select * from {{ ref('int_one_day_forecasts') }}),
horizons as (select * from {{ ref('risk_horizons') }}),
confidence_levels as (select * from {{ ref('risk_confidence_levels') }}),

forecast_days as (
    select distinct portfolio_id, date from forecasts
    where var > 0
),

checked as (
    select
        submissions.*,
        coalesce(portfolios.is_benchmark, false) as is_benchmark,
        case
            when horizons.horizon_days is null
                then concat('the public models have no horizon of ', submissions.horizon_days, ' days')
            when confidence_levels.confidence is null
                then concat('the public models have no confidence level of ', submissions.confidence)
            when not {{ is_business_day('submissions.date') }} then 'the day is not a business day'
            when portfolios.is_benchmark and forecast_days.date is null
                then 'the public models have no forecast for that day, or see no risk'
        end as own_obstacle
    from submissions
    left join portfolios using (portfolio_id)
    left join forecast_days using (portfolio_id, date)
    left join horizons using (horizon_days)
    left join confidence_levels using (confidence)
)

select
    * exclude (own_obstacle),
    case
        when own_obstacle is not null then own_obstacle
        when not bool_or(is_benchmark and own_obstacle is null) over (partition by submitter_id, date)
            then 'it is not a benchmark, and the firm has no benchmark figure on that day to restate it by'
    end as obstacle
from checked
