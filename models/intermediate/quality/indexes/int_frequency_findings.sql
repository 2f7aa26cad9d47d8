with

gaps as (select * from {{ ref('int_series_gaps') }}),
carried as (select * from {{ ref('int_carried_prices') }}),
weights as (select * from {{ ref('int_largest_weights') }}),
securities as (select * from {{ ref('int_securities') }}),
prices as (select * from {{ ref('stg_prices') }}),

market_gaps as (
    select * from gaps
    where series_id is null and is_slow
),

-- Steps of three business days or more from one close to the next, where the market as a whole is daily.
own_gaps as (
    select
        security_key,
        close_date as start_date,
        next_close_date as end_date,
        count(*) + 1 as days
    from carried
    semi join weights using (security_key)
    anti join market_gaps on carried.close_date = market_gaps.start_date
    where next_close_date is not null
    group by security_key, close_date, next_close_date
    having days >= 3
),

long_gaps as (
    select security_key, start_date, end_date, days from own_gaps
    union all
    select null, start_date, end_date, days from market_gaps
),

numbered as (
    {{ unbroken_runs('long_gaps', 'start_date', 'end_date') }}
),

-- Holidays and suspensions leave one long step. Five in a row are a series that is not daily.
runs as (
    select security_key, min(start_date) as first_date, max(end_date) as last_date, median(days) as days
    from numbered
    group by security_key, run
    having count(*) >= 5
),

cited as (
    select runs.*, securities.security_id, prices.source_file, prices.source_line
    from runs
    left join securities on runs.security_key = securities.security_key
    left join prices
        on runs.first_date = prices.date and coalesce(securities.security_id, prices.security_id) = prices.security_id
    qualify row_number() over (
        partition by runs.security_key, runs.first_date order by prices.source_file, prices.source_line
    ) = 1
)

select
    'warning' as severity,
    'closes_not_daily' as check_name,
    'prices' as table_name,
    security_id,
    first_date as date,
    last_date as until,
    source_file,
    source_line,
    concat(
        coalesce(security_id, 'The whole market'), ' has ', {{ frequency_of('days') }}, ' closes, about ',
        cast(days as integer), ' business days apart, from ', first_date, ' (', {{ row_of('cited', 'prices') }},
        ') to ', last_date, '. Levels use the last close on the days between. ',
        if(
            security_id is null,
            'Risk figures use the returns from one close to the next, as the column return_frequency shows, ',
            'That distorts the daily risk figures of the indexes that hold it, '
        ),
        'and volatility_1y is missing with fewer than {{ var("daily_volatility_min_days") }} closes in a year. ',
        'Supply daily closes, or accept this if there are none.'
    ) as message
from cited
