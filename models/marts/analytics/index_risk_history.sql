with

returns as (
    select * from {{ ref('int_relative_returns') }}
    where is_own_currency
),

slow_days as (select * from {{ ref('int_slow_days') }}),

monthly as (
    select * from {{ ref('int_monthly_returns') }}
    where is_own_currency
),

-- The history is of gross returns. A derived index has only its own return type.
types as (select index_id, return_type from {{ ref('int_derived_indexes') }}),

-- A day of a weekly or monthly series has no daily return.
daily as (
    select
        returns.* replace (if(slow_days.date is null, returns.daily_return, null) as daily_return),
        coalesce(slow_days.date < slow_days.step_end_date, false) as is_carried
    from returns
    left join slow_days on returns.index_id = slow_days.index_id and returns.date = slow_days.date
),

{% set year = var('business_days_per_year') -%}
-- A window gives a figure only once it is full.
from_days as (
    select
        index_id,
        date,
        is_carried,
        if(count(daily_return) over d90 = 90, {{ annualized_volatility('daily_return', year, 'over d90') }}, null)
            as own_90d,
        {{ annualized_volatility('parent_return', year, 'over d90') }} as parent_90d,
        if(count(daily_return) over d100 = 100, {{ annualized_volatility('daily_return', year, 'over d100') }}, null)
            as own_100d,
        {{ annualized_volatility('parent_return', year, 'over d100') }} as parent_100d,
        {{ divide('level / first_value(level) over history', 'parent_level / first_value(parent_level) over history') }}
            as relative_performance,
        level / max(level) over history - 1 as drawdown,
        parent_level / max(parent_level) over history - 1 as parent_drawdown
    from daily
    left join types using (index_id)
    where daily.return_type = coalesce(types.return_type, 'gross')
    window
        history as (partition by index_id order by date),
        d90 as (history rows 89 preceding),
        d100 as (history rows 99 preceding)
),

from_months as (
    select
        index_id,
        month_end,
        stddev_samp(monthly_return) over m36 * sqrt(12) as own_36m,
        stddev_samp(parent_return) over m36 * sqrt(12) as parent_36m
    from monthly
    left join types using (index_id)
    where monthly.return_type = coalesce(types.return_type, 'gross')
    window m36 as (partition by index_id order by month_end rows 35 preceding)
    qualify count(monthly_return) over m36 = 36
)

select
    from_days.index_id,
    from_days.date,
    from_days.own_90d as volatility_90d,
    from_days.own_100d as volatility_100d,
    from_months.own_36m as volatility_36m,
    {{ divide('from_days.own_90d', 'from_days.parent_90d') }} as volatility_ratio_90d,
    {{ divide('from_days.own_100d', 'from_days.parent_100d') }} as volatility_ratio_100d,
    {{ divide('from_months.own_36m', 'from_months.parent_36m') }} as volatility_ratio_36m,
    {{ finite('from_days.relative_performance') }} as relative_performance,
    from_days.drawdown,
    {{ finite('from_days.parent_drawdown') }} as parent_drawdown,
    from_days.is_carried
from from_days
asof left join from_months on from_days.index_id = from_months.index_id and from_days.date >= from_months.month_end
