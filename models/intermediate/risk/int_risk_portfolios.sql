with

positions as (select * from {{ ref('stg_risk_positions') }}),
instrument_returns as (select * from {{ ref('int_instrument_returns') }}),

histories as (
    select
        instrument_type,
        instrument_id,
        min(date) as first_date,
        max(date) as last_date
    from instrument_returns
    group by instrument_type, instrument_id
)

-- P&L starts once every instrument has a return.
select
    positions.portfolio_id,
    coalesce(bool_and(positions.is_benchmark), true) as is_benchmark,
    bool_or(positions.is_shipped) as is_shipped,
    list(instrument_id order by instrument_id) filter (where histories.first_date is null) as absent_instruments,
    max(histories.first_date) as first_date,
    min(histories.last_date) as complete_until,
    arg_min(instrument_id, (histories.last_date, instrument_id)) as first_to_end,
    arg_max(instrument_id, (histories.first_date, instrument_id)) as last_to_start
from positions
left join histories using (instrument_type, instrument_id)
group by positions.portfolio_id
