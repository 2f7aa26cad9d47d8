with

external_series as (select * from {{ ref('external_series') }}),
closes as (select * from {{ ref('int_closes') }}),
market as (select * from {{ ref('int_market_start') }}),
prices as (select * from {{ ref('stg_prices') }}),

-- A level that only repeats that of the day before was filled in, and is no observation.
observations as (
    select series_id, date
    from external_series
    window history as (partition by series_id order by date)
    qualify
        lag(date) over history is null
        or level <> lag(level) over history
        or date > {{ next_business_day('lag(date) over history') }}
    union all
    select distinct null, date from (
        select date from closes
        union all
        -- With `since`, the levels go further back than the closes that are kept.
        select prices.date from prices inner join market on prices.date < market.closes_from
    )
),

gaps as (
    select
        series_id,
        lag(date) over (partition by series_id order by date) as start_date,
        date as end_date
    from observations
    qualify start_date is not null
)

-- The gaps on either side tell a weekly or monthly series from a daily one with a long holiday.
select
    *,
    {{ business_days_between('start_date', 'end_date') }} as days,
    quantile_disc(days, 0.5) over nearby as usual_days,
    days > 1 and usual_days >= 3 as is_slow
from gaps
window nearby as (partition by series_id order by end_date rows between 2 preceding and 2 following)
