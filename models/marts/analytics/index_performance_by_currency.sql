with

periods as (select * from {{ ref('int_performance_periods') }}),
returns as not materialized (select * from {{ ref('int_relative_returns') }}),
slow_days as (select * from {{ ref('int_slow_days') }}),
monthly as (select * from {{ ref('int_monthly_returns') }}),
drawdowns as (select * from {{ ref('int_drawdowns') }}),
indexes as (select * from {{ ref('int_built_indexes') }}),
trading as (select * from {{ ref('int_turnovers') }}),

-- An index is compared with its parent only over a period that the parent has from its start.
compared as (
    select
        *,
        exists (
            from returns
            where
                returns.index_id = periods.index_id
                and returns.currency = periods.currency
                and returns.date = periods.start_date
                and returns.parent_level is not null
        ) as has_parent
    from periods
),

-- Where levels rest on a weekly or monthly series, its days are compounded into one return for each of its steps.
steps as (
    select
        index_id,
        currency,
        returns.return_type,
        compared.period,
        returns.daily_return as own_return,
        if(compared.has_parent, returns.parent_return, null) as parent_return,
        returns.cash_return,
        1 as days
    from returns
    anti join slow_days using (index_id, date)
    inner join compared using (index_id, currency)
    where returns.date > compared.start_date
    union all
    select
        index_id,
        currency,
        returns.return_type,
        compared.period,
        product(1 + returns.daily_return) - 1 as own_return,
        product(1 + returns.parent_return) filter (where compared.has_parent) - 1 as parent_return,
        if(count(returns.cash_return) = count(*), sum(returns.cash_return), null) as cash_return,
        if(count(*) = slow_days.step_days, slow_days.step_days, null) as days
    from returns
    inner join slow_days using (index_id, date)
    inner join compared using (index_id, currency)
    where returns.date > compared.start_date
    group by index_id, currency, returns.return_type, compared.period, slow_days.step_end_date, slow_days.step_days
),

-- A step that the period cuts short has no `days`. It counts for the return, but not for the risk figures.
measured as (
    select *, if(days is null, null, own_return) as own, if(days is null, null, parent_return) as parent
    from steps
),

from_days as (
    select
        index_id,
        currency,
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
        -- A monthly series has no weekly returns, and a quarterly one has no monthly returns.
        return_frequency in ('daily', 'weekly') as has_weeks,
        coalesce(return_frequency <> 'quarterly', true) as has_months,
        {{ annualized_volatility('own', 'per_year') }} as annualized_volatility,
        {{ annualized_volatility('parent', 'per_year') }} as parent_annualized_volatility,
        if(count(cash_return) = count(*), {{ reward_to_risk('own - cash_return', 'per_year') }}, null) as sharpe_ratio,
        {{ beta('own', 'parent') }} as beta,
        {{ annualized_volatility('own - parent', 'per_year') }} as tracking_error,
        {{ reward_to_risk('own - parent', 'per_year') }} as information_ratio
    from measured
    group by index_id, currency, period, return_type
),

-- A week runs from Friday to Friday.
weekly as (
    select
        index_id,
        currency,
        return_type,
        lag(date) over history as start_date,
        {{ divide('level', 'lag(level) over history') }} - 1 as weekly_return,
        {{ divide('parent_level', 'lag(parent_level) over history') }} - 1 as parent_return
    from returns
    where isodow(date) = 5
    window history as (partition by index_id, currency, return_type order by date)
),

from_weeks as (
    select
        index_id,
        currency,
        compared.period,
        weekly.return_type,
        true as has_weeks,
        {{ annualized_volatility('weekly_return', 52) }} as volatility,
        {{ beta('weekly_return', 'if(has_parent, parent_return, null)') }} as beta
    from weekly
    inner join compared using (index_id, currency)
    where weekly.start_date >= compared.start_date
    group by index_id, currency, compared.period, weekly.return_type
),

from_months as (
    select
        index_id,
        currency,
        compared.period,
        monthly.return_type,
        true as has_months,
        {{ annualized_volatility('monthly_return', 12) }} as volatility,
        {{ beta('monthly_return', 'if(has_parent, parent_return, null)') }} as beta,
        {{ capture('monthly_return', 'parent_return', 'has_parent and parent_return > 0', 12) }} as upside_capture,
        {{ capture('monthly_return', 'parent_return', 'has_parent and parent_return < 0', 12) }} as downside_capture,
        {{ capture('monthly_return', 'parent_return', 'has_parent and parent_return > 0', 1) }} as monthly_upside,
        {{ capture('monthly_return', 'parent_return', 'has_parent and parent_return < 0', 1) }} as monthly_downside
    from monthly
    inner join compared using (index_id, currency)
    where monthly.start_date >= compared.start_date
    group by index_id, currency, compared.period, monthly.return_type
),

turnovers as (
    select
        periods.index_id,
        periods.currency,
        periods.period,
        coalesce(sum(trading.one_way_turnover) filter (where trading.date > periods.start_date), 0) as turnover,
        coalesce(sum(trading.total_turnover) filter (where trading.date > periods.start_date), 0) as total_turnover,
        sum(trading.cost * cast(trading.date > periods.start_date as integer)) as cost
    from periods
    inner join indexes on periods.index_id = indexes.index_id
    inner join trading on coalesce(indexes.underlying_index_id, indexes.index_id) = trading.index_id
    -- With `since`, what was traded before the start is not known.
    anti join indexes as traded on trading.index_id = traded.index_id and periods.start_date < traded.built_from
    group by periods.index_id, periods.currency, periods.period
)

select
    index_id,
    return_type,
    period,
    currency,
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
    turnovers.total_turnover / periods.years as annual_total_turnover,
    -- From one year's last business day to the next can be as little as 52 weeks.
    periods.end_date - periods.start_date < 364 as is_under_a_year,
    from_days.return_frequency,
    from_months.monthly_upside as monthly_upside_capture,
    from_months.monthly_downside as monthly_downside_capture,
    from_weeks.volatility as volatility_from_weeks,
    from_months.volatility as volatility_from_months,
    from_weeks.beta as beta_from_weeks,
    from_months.beta as beta_from_months,
    turnovers.cost / periods.years as annual_cost
from from_days
inner join periods using (index_id, currency, period)
left join from_weeks using (index_id, currency, period, return_type, has_weeks)
left join from_months using (index_id, currency, period, return_type, has_months)
left join drawdowns using (index_id, currency, period, return_type)
left join turnovers using (index_id, currency, period)
