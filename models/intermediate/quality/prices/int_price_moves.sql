with

closes as not materialized (select * from {{ ref('int_closes') }}),
adjustments as (select * from {{ ref('int_daily_adjustments') }}),
securities as (select * from {{ ref('int_securities') }}),

with_events as (
    select
        closes.*,
        (closes.close + coalesce(adjustments.adjustment + adjustments.cash_dividend, 0))
        / closes.previous_close as move,
        true as has_event
    from closes
    inner join adjustments using (security_key, date)
    where closes.previous_close > 0
),

large as (
    select *, close / previous_close as move, false as has_event
    from closes
    where
        previous_close > 0
        and move not between greatest(0.85, 1 - {{ var('price_jump_down') }})
        and least(1.15, 1 + {{ var('price_jump_up') }})
),

moves as (
    select * from with_events
    union all
    select large.* from large anti join adjustments using (security_key, date)
)

select
    securities.security_id,
    moves.*
from moves
inner join securities on moves.security_key = securities.security_key and moves.date < securities.exit_date
