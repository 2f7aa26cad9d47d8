with

adjustments as (select * from {{ ref('int_price_adjustments') }}),
ids as (select * from {{ ref('int_security_ids') }}),
market as (select * from {{ ref('int_market_start') }})

select
    ids.security_id,
    adjustments.date,
    adjustments.event_type,
    adjustments.paf
from adjustments
inner join ids on adjustments.security_key = ids.security_key and {{ in_force('ids', 'adjustments.date') }}
-- A distribution has no factor on a close of 0. Its value still reaches the levels.
where adjustments.paf is not null and adjustments.date >= {{ market_day('market', 'closes_from') }}
