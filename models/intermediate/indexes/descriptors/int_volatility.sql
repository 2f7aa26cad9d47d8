-- Book, appendix III: the volatility that momentum is divided by.
--
--     the sample deviation of three years of weekly returns * sqrt(52)

with

weekly_returns as (select * from {{ ref('int_weekly_returns') }}),
weeks as (select * from {{ ref('int_review_weeks') }})

select
    weeks.data_date,
    weekly_returns.security_key,
    stddev_samp(weekly_returns.weekly_return) * sqrt(52) as volatility_3y
from weekly_returns
inner join weeks on weekly_returns.week_end = weeks.week_end
where weeks.weeks_back < {{ var('volatility_weeks') }}
group by weeks.data_date, weekly_returns.security_key
having count(*) >= {{ var('volatility_min_weeks') }} and volatility_3y >= 1e-12
