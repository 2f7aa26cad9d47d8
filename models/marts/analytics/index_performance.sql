with

periods as (select * from {{ ref('int_performance_periods') }}),
returns as (select * from {{ ref('int_relative_returns') }}),
slow_days as (select * from {{ ref('int_slow_days') }}),
monthly as (select * from {{ ref('int_monthly_returns') }}),
drawdowns as (select * from {{ ref('int_drawdowns') }}),
indexes as (select * from {{ ref('int_built_indexes') }}),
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

-- Where levels rest on a weekly or monthly series, its days are compounded into one return for each of its steps.
steps as (
    select
        returns.index_id,
        returns.return_type,
        periods.period,
        returns.daily_return as own_return,
        returns.parent_return,
        returns.cash_return,
        1 as days
    from returns
    inner join periods on returns.index_id = periods.index_id and returns.date > periods.start_date
    anti join slow_days on returns.index_id = slow_days.index_id and returns.date = slow_days.date
    union all
    select
        returns.index_id,
        returns.return_type,
        periods.period,
        product(1 + returns.daily_return) - 1 as own_return,
        product(1 + returns.parent_return) - 1 as parent_return,
        sum(returns.cash_return) as cash_return,
        if(count(*) = slow_days.step_days, slow_days.step_days, null) as days
    from returns
    inner join periods on returns.index_id = periods.index_id and returns.date > periods.start_date
    inner join slow_days on returns.index_id = slow_days.index_id and returns.date = slow_days.date
    group by returns.index_id, returns.return_type, periods.period, slow_days.step_end_date, slow_days.step_days
),

-- A step that the period cuts short has no `days`. It counts for the return, but not for the risk figures.
measured as (
    select
        steps.* replace (if(compared.period is null, null, steps.parent_return) as parent_return),
        if(steps.days is null, null, steps.own_return) as own,
        if(steps.days is null or compared.period is null, null, steps.parent_return) as parent
    from steps
    left join compared on steps.index_id = compared.index_id and steps.period = compared.period
),

from_days as (
    select
        index_id,
        period,
        return_type,
        product(1 + own_return) as growth,
        product(1 + parent_return) as parent_growth,
        avg(days) as mean_days,
        {{ frequency_of('mean_days') }} as return_frequency,
        case return_frequency
            when 'weekly' then 52
            when 'monthly' then 12
            when 'quarterly' then 4
            else {{ var('business_days_per_year') }} / mean_days
        end as per_year,
        {{ annualized_volatility('own', 'per_year') }} as annualized_volatility,
        {{ annualized_volatility('parent', 'per_year') }} as parent_annualized_volatility,
        {{ reward_to_risk('own - cash_return', 'per_year') }} as sharpe_ratio,
        case when stddev_pop(parent) > 1e-12 then regr_slope(own, parent) end as beta,
        {{ annualized_volatility('own - parent', 'per_year') }} as tracking_error,
        {{ reward_to_risk('own - parent', 'per_year') }} as information_ratio
    from measured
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
    -- A quarterly series has no monthly returns.
    if(from_days.return_frequency = 'quarterly', null, from_months.upside_capture) as upside_capture,
    if(from_days.return_frequency = 'quarterly', null, from_months.downside_capture) as downside_capture,
    drawdowns.max_drawdown,
    (drawdowns.trough_date - drawdowns.peak_date) / 365.25 * 12 as max_drawdown_months,
    drawdowns.peak_date as drawdown_peak_date,
    drawdowns.trough_date as drawdown_trough_date,
    turnovers.turnover / periods.years as annual_turnover,
    turnovers.total_turnover / periods.years as annual_total_turnover,
    -- From one year's last business day to the next can be as little as 52 weeks.
    periods.end_date - periods.start_date < 364 as is_under_a_year,
    from_days.return_frequency
from from_days
inner join periods using (index_id, period)
left join from_months using (index_id, period, return_type)
left join drawdowns using (index_id, period, return_type)
left join turnovers using (index_id, period)
