with

closes as (select * from {{ ref('int_closes') }}),
adjustments as (select * from {{ ref('int_daily_adjustments') }}),
securities as (select * from {{ ref('int_securities') }}),

moves as (
    select
        closes.security_key,
        closes.date,
        closes.close,
        closes.previous_close,
        closes.next_close_date,
        (closes.close + coalesce(adjustments.adjustment + adjustments.cash_dividend, 0))
        / closes.previous_close as move,
        adjustments.date is not null as has_event
    from closes
    left join adjustments on closes.security_key = adjustments.security_key and closes.date = adjustments.date
    where closes.previous_close > 0
)

select
    securities.security_id,
    moves.*
from moves
inner join securities on moves.security_key = securities.security_key and moves.date < securities.exit_date
where
    moves.has_event or moves.move not between 0.85 and 1.15
    or moves.move not between 1 - {{ var('price_jump_down') }} and 1 + {{ var('price_jump_up') }}
