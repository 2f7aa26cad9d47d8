with

events as (select * from {{ ref('stg_corporate_events') }}),
spin_offs as (select * from {{ ref('int_spin_offs') }}),
securities as (select * from {{ ref('int_securities') }}),
bases as (select * from {{ ref('int_share_bases') }}),
span as (select * from {{ ref('int_market_span') }}),

transfers as (
    -- A spin-off is paid on the shares held the day before its ex-date.
    select
        'spin_off' as event_type,
        security_key as from_key,
        child_key as to_key,
        effective_date as date,
        stated_date - 1 as held_date,
        ratio
    from spin_offs
    union all
    -- A merger is paid on the shares held after that day's splits.
    select
        'merger' as event_type,
        targets.security_key as from_key,
        acquirers.security_key as to_key,
        events.ex_date as date,
        events.ex_date as held_date,
        events.ratio
    from events
    inner join securities as targets on events.security_id = targets.security_id and events.ex_date = targets.exit_date
    inner join securities as acquirers on events.related_security_id = acquirers.security_id
    inner join span on events.ex_date <= span.last_date
    where events.event_type = 'merger' and events.ratio is not null
)

select
    transfers.event_type,
    transfers.from_key,
    transfers.to_key,
    transfers.date,
    transfers.ratio * given.reflected_basis / received.reflected_basis as unit_ratio
from transfers
inner join bases as given on transfers.from_key = given.security_key and {{ in_force('given', 'transfers.held_date') }}
inner join bases as received
    on transfers.to_key = received.security_key and {{ in_force('received', 'transfers.date') }}
