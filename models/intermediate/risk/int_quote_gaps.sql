with

instrument_returns as (select * from {{ ref('int_instrument_returns') }}),

-- An instrument rests on its own price or level, on an FX rate, or on both.
series as (
    select instrument_type, instrument_id, null as currency, date, is_quoted, has_new_price as is_new
    from instrument_returns
    where instrument_type <> 'currency'
    union all
    select instrument_type, instrument_id, currency, date, has_new_rate, has_new_rate
    from instrument_returns
    -- The base currency has no quotes.
    where has_new_rate is not null
),

days as (
    select
        *,
        min(date) over history as first_date,
        coalesce(
            max(date) filter (where is_new) over (history rows between unbounded preceding and 1 preceding),
            {{ add_business_days('first_date', -1) }}
        ) as quote_date
    from series
    window history as (partition by instrument_type, instrument_id, currency order by date)
),

-- A gap runs from one new quote to the next, or to the last day. A single holiday makes none.
gaps as (
    select
        instrument_type,
        instrument_id,
        currency,
        quote_date,
        max(date) as last_date,
        count(*) as days,
        bool_or(is_new) as has_ended,
        bool_or(is_quoted and not is_new) as is_repeated
    from days
    group by instrument_type, instrument_id, currency, quote_date
    having count(*) >= 3 or not has_ended
),

marked as (
    select *, coalesce(quote_date <> lag(last_date) over history, true) as starts_run
    from gaps
    window history as (partition by instrument_type, instrument_id, currency order by quote_date)
),

runs as (
    select * exclude (starts_run), max(quote_date) filter (where starts_run) over history as run_start
    from marked
    window history as (partition by instrument_type, instrument_id, currency order by quote_date)
)

-- Holidays do not make four gaps in a row. A weekly or monthly series does.
select
    *,
    count(*) filter (where has_ended) over run >= 4 as is_periodic,
    case when is_periodic then median(days) filter (where has_ended) over run end as usual_days
from runs
window run as (partition by instrument_type, instrument_id, currency, run_start)
