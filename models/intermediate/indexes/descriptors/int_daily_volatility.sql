with

wanted as (select * from {{ ref('int_data_dates') }}),
reviews as (select * from {{ ref('int_index_reviews') }}),
closes as (select * from {{ ref('int_closes') }}),
adjustments as (select * from {{ ref('int_daily_adjustments') }}),
runs as (select * from {{ ref('int_equal_close_runs') }}),

days as (
    select
        data_date,
        {{ each_day('(' ~ months_before('data_date', 12) ~ ' + 1)', 'data_date') }} as date
    from (
        select data_date from wanted
        semi join reviews using (data_date)
        where descriptor = 'volatility_1y'
    )
),

-- Only days with a close of its own count, each against the price of the day before. A repeated close is none.
returns as (
    select
        closes.security_key,
        closes.date,
        (closes.close + coalesce(adjustments.adjustment, 0)) / closes.previous_close - 1 as move,
        runs.known_date as suspension_known_date
    from closes
    semi join days on closes.date = days.date
    left join adjustments on closes.security_key = adjustments.security_key and closes.date = adjustments.date
    left join runs
        on
            closes.security_key = runs.security_key
            and closes.date > runs.last_true_date
            and closes.date < runs.resumed_date
    where closes.previous_close > 0
)

select
    days.data_date,
    security_key,
    stddev_samp(returns.move) * sqrt(252) as volatility_1y
from returns
inner join days using (date)
where coalesce(returns.suspension_known_date > days.data_date, true)
group by days.data_date, security_key
having count(*) >= {{ var('daily_volatility_min_days') }} and volatility_1y >= 1e-12
