with

pnl as (select * from {{ ref('risk_pnl') }}),
positions as (select * from {{ ref('stg_risk_positions') }}),
instrument_returns as (select * from {{ ref('int_instrument_returns') }}),
gaps as (select * from {{ ref('int_quote_gaps') }}),

-- The days on which a weekly or monthly instrument has its quote, and those on which it waits for the next.
periodic_days as (
    select
        instrument_type,
        instrument_id,
        {{ each_day('(quote_date + 1)', 'last_date') }} as date,
        if(has_ended, last_date, null) as next_quote_date
    from gaps
    where is_periodic and (currency is null or instrument_type = 'currency')
),

-- A position in the base currency has no quotes, and no say.
markets as (
    select
        positions.portfolio_id,
        date,
        sum(abs(positions.amount)) as gross_amount,
        bool_or(instrument_returns.is_quoted) as is_trading_day,
        sum(abs(positions.amount)) filter (where not instrument_returns.has_new_price)
        >= {{ var('risk_holiday_share') }} * gross_amount as is_partly_closed,
        sum(abs(positions.amount)) filter (where periodic_days.date is not null) >= gross_amount / 2
        and count(*) filter (where periodic_days.next_quote_date = date) = 0 as is_waiting
    from instrument_returns
    inner join positions using (instrument_type, instrument_id)
    left join periodic_days using (instrument_type, instrument_id, date)
    where instrument_returns.is_quoted is not null
    group by positions.portfolio_id, date
),

-- A period is one business day. Where half of a portfolio is weekly or monthly, it runs from one quote to the next.
days as (
    select
        pnl.*,
        markets.* exclude (portfolio_id, date),
        row_number() over history as day_number,
        count(*) filter (where markets.is_waiting is not true)
            over (history rows between unbounded preceding and 1 preceding) as earlier_periods
    from pnl
    left join markets using (portfolio_id, date)
    window history as (partition by portfolio_id order by date)
)

select
    portfolio_id,
    max(date) as date,
    max(day_number) as day_number,
    count(*) as days,
    fsum(pnl) as pnl,
    -- By the square root of time, a week's P&L is that of a day times the root of 5.
    fsum(days.pnl) / sqrt(count(*)) as daily_pnl,
    coalesce(bool_or(is_trading_day), false) as is_trading_day,
    count(*) = 1 and coalesce(bool_or(is_partly_closed), false) as is_partly_closed
from days
group by portfolio_id, earlier_periods
having bool_or(is_waiting is not true)
