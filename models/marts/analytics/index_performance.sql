with

periods as (select * from {{ ref('int_performance_periods') }}),
returns as (select * from {{ ref('int_relative_returns') }}),
monthly as (select * from {{ ref('int_monthly_returns') }}),
drawdowns as (select * from {{ ref('int_drawdowns') }}),
indexes as (select * from {{ ref('indexes') }}),
trading as (select * from {{ ref('int_turnovers') }}),

-- An index is compared with its parent only over a period that the parent has from its start.
compared as (
    select periods.index_id, periods.period
    from periods
    semi join returns
        on
            periods.index_id = returns.index_id
            and periods.start_date = returns.date
            and returns.parent_level is not null
),

daily as (
    select
        returns.* replace (if(compared.period is null, null, returns.parent_return) as parent_return),
        periods.period
    from returns
    inner join periods on returns.index_id = periods.index_id and returns.date > periods.start_date
    left join compared on periods.index_id = compared.index_id and periods.period = compared.period
),

from_days as (
    select
        index_id,
        period,
        return_type,
        product(1 + daily_return) as growth,
        product(1 + parent_return) as parent_growth,
        {{ annualized_volatility('daily_return') }} as annualized_volatility,
        {{ annualized_volatility('parent_return') }} as parent_annualized_volatility,
        {{ reward_to_risk('daily_return - cash_return') }} as sharpe_ratio,
        case when stddev_pop(parent_return) > 1e-12 then regr_slope(daily_return, parent_return) end as beta,
        {{ annualized_volatility('daily_return - parent_return') }} as tracking_error,
        {{ reward_to_risk('daily_return - parent_return') }} as information_ratio
    from daily
    group by index_id, period, return_type
),

from_months as (
    select
        periods.index_id,
        periods.period,
        monthly.return_type,
        {{ capture('monthly_return', 'parent_return', 'parent_return > 0') }} as upside_capture,
        {{ capture('monthly_return', 'parent_return', 'parent_return < 0') }} as downside_capture
    from monthly
    inner join periods on monthly.index_id = periods.index_id and monthly.start_date >= periods.start_date
    semi join compared on periods.index_id = compared.index_id and periods.period = compared.period
    group by periods.index_id, periods.period, monthly.return_type
),

turnovers as (
    select
        periods.index_id,
        periods.period,
        coalesce(sum(trading.one_way_turnover) filter (where trading.date > periods.start_date), 0) as turnover,
        coalesce(sum(trading.total_turnover) filter (where trading.date > periods.start_date), 0) as total_turnover
    from periods
    inner join indexes on periods.index_id = indexes.index_id
    inner join trading on coalesce(indexes.underlying_index_id, indexes.index_id) = trading.index_id
    group by periods.index_id, periods.period
)

select
    index_id,
    return_type,
    period,
    periods.currency,
    periods.start_date,
    periods.end_date,
    from_days.growth - 1 as total_return,
    from_days.parent_growth - 1 as parent_total_return,
    {{ finite('pow(from_days.growth, 1 / periods.years) - 1') }} as annualized_return,
    {{ finite('pow(from_days.parent_growth, 1 / periods.years) - 1') }} as parent_annualized_return,
    from_days.annualized_volatility,
    from_days.parent_annualized_volatility,
    from_days.sharpe_ratio,
    from_days.beta,
    from_days.tracking_error,
    from_days.information_ratio,
    from_months.upside_capture,
    from_months.downside_capture,
    drawdowns.max_drawdown,
    (drawdowns.trough_date - drawdowns.peak_date) / 365.25 * 12 as max_drawdown_months,
    drawdowns.peak_date as drawdown_peak_date,
    drawdowns.trough_date as drawdown_trough_date,
    turnovers.turnover / periods.years as annual_turnover,
    turnovers.total_turnover / periods.years as annual_total_turnover
from from_days
inner join periods using (index_id, period)
left join from_months using (index_id, period, return_type)
left join drawdowns using (index_id, period, return_type)
left join turnovers using (index_id, period)
