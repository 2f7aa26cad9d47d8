-- Vendors repeat a suspended stock's last price, which would make it look like the calmest of all.

with

closes as not materialized (select * from {{ ref('int_closes') }}),

wanted as (
    select * from {{ ref('int_data_dates') }}
    where descriptor in ('volatility_1y', 'volatility_3y')
),

repeats as (
    select security_key, date, next_close_date
    from closes
    where close = previous_close and exists (from wanted)
),

numbered as (
    {{ unbroken_runs('repeats', 'date', 'next_close_date') }}
),

-- The first close of a run is a true one, so the tenth close is the ninth repeat.
runs as (
    select
        security_key,
        min(date) as first_repeat_date,
        list(date order by date)[{{ var('volatility_equal_closes') }} - 1] as known_date,
        max(coalesce(next_close_date, {{ end_of_time() }})) as resumed_date
    from numbered
    group by security_key, run
    having known_date is not null
)

select
    runs.security_key,
    closes.date as last_true_date,
    runs.known_date,
    runs.resumed_date
from runs
inner join closes on runs.security_key = closes.security_key and runs.first_repeat_date = closes.next_close_date
