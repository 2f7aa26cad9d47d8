-- Book, appendix III: the volatility that momentum is divided by.
--
--     the sample deviation of three years of weekly returns * sqrt(52)
--
-- The descriptor volatility_3y is the same, but for the weeks in which a suspended stock's price is only repeated.

with

weekly_returns as (select * from {{ ref('int_weekly_returns') }}),
weeks as (select * from {{ ref('int_review_weeks') }}),
runs as (select * from {{ ref('int_equal_close_runs') }}),

-- A week of repeats has no price, so neither it nor the week after it has a return.
returns as (
    select weekly_returns.*, runs.known_date as suspension_known_date
    from weekly_returns
    left join runs
        on
            weekly_returns.security_key = runs.security_key
            and weekly_returns.week_end > {{ friday_of_week('runs.last_true_date') }}
            and weekly_returns.week_end <= {{ friday_of_week('runs.resumed_date') }}
),

windows as (
    select
        weeks.data_date,
        returns.security_key,
        returns.weekly_return,
        if(returns.suspension_known_date <= weeks.data_date, null, returns.weekly_return) as traded_return
    from returns
    inner join weeks on returns.week_end = weeks.week_end
    where weeks.weeks_back < {{ var('volatility_weeks') }}
),

deviations as (
    select
        data_date,
        security_key,
        stddev_samp(weekly_return) * sqrt(52) as volatility,
        stddev_samp(traded_return) * sqrt(52) as traded_volatility,
        count(traded_return) as traded_weeks
    from windows
    group by data_date, security_key
    having count(*) >= {{ var('volatility_min_weeks') }} and volatility >= 1e-12
)

select
    data_date,
    security_key,
    volatility,
    if(traded_weeks >= {{ var('volatility_min_weeks') }} and traded_volatility >= 1e-12, traded_volatility, null)
        as volatility_3y
from deviations
