with

wanted as (select * from {{ ref('int_wanted_descriptors') }}),
closes as (select * from {{ ref('int_closes') }}),
adjustments as (select * from {{ ref('int_daily_adjustments') }}),

days as (
    select
        data_date,
        {{ each_day('(' ~ months_before('data_date', 12) ~ ' + 1)', 'data_date') }} as date
    from (
        select distinct data_date from wanted
        where descriptor = 'volatility_1y'
    )
),

-- Only days with a close of its own count, each against the price of the day before.
returns as (
    select security_key, date, (closes.close + coalesce(adjustments.adjustment, 0)) / closes.previous_close - 1 as move
    from closes
    semi join days using (date)
    left join adjustments using (security_key, date)
    where closes.previous_close > 0
)

select
    days.data_date,
    security_key,
    stddev_samp(returns.move) * sqrt(252) as volatility_1y
from returns
inner join days using (date)
group by days.data_date, security_key
having count(*) >= {{ var('daily_volatility_min_days') }} and volatility_1y >= 1e-12
