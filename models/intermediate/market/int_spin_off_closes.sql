with recursive

prices as not materialized (select * from {{ ref('stg_prices') }}),
events as (select * from {{ ref('stg_corporate_events') }}),
exit_closes as (
    select security_id, date, close from {{ ref('int_exit_closes') }}
    where close is not null
),

all_closes as not materialized (
    select security_id, date from prices
    union all
    select security_id, date from exit_closes
),

spin_offs as materialized (
    select
        events.security_id as source_id,
        events.related_security_id as security_id,
        events.ex_date,
        events.price as close,
        min(all_closes.date) as traded_date
    from events
    left join all_closes on events.security_id = all_closes.security_id and events.ex_date <= all_closes.date
    where events.event_type = 'spin_off' and events.price is not null
    group by events.security_id, events.ex_date, events.related_security_id, events.price
),

-- The price of a spin-off stands in for the new security's close on the day that it takes effect.
-- That close can bring forward a spin-off of the new security's own, so the dates are redone until none moves.
passes as (
    select *, traded_date as date, 0 as pass, true as has_moved from spin_offs
    union all
    select
        own.source_id,
        own.security_id,
        own.ex_date,
        own.close,
        own.traded_date,
        least(own.traded_date, min(supplier.date)) as new_date,
        own.pass + 1 as pass,
        bool_or(new_date is distinct from own.date) over () as has_moved
    from passes as own
    left join passes as supplier on own.source_id = supplier.security_id and own.ex_date <= supplier.date
    where own.has_moved and own.pass < (select count(*) from spin_offs)
    group by own.source_id, own.security_id, own.ex_date, own.close, own.traded_date, own.date, own.pass
)

select security_id, date, close from passes
qualify pass = max(pass) over () and date is not null
