with

securities as (select * from {{ ref('int_securities') }}),
events as (select * from {{ ref('int_share_events') }}),

breaks as (
    select security_key, {{ beginning_of_time() }} as valid_from from securities
    union distinct
    select security_key, ex_date as valid_from from events
    union distinct
    select security_key, effective_date as valid_from from events
    where effective_date is not null
),

-- A figure reflects an event from its ex-date; the price does so only once the event has taken effect.
factors as (
    select
        breaks.security_key,
        breaks.valid_from,
        events.ex_date,
        events.event_type,
        coalesce(events.share_factor, 1) as reflected,
        if(events.effective_date <= breaks.valid_from, events.share_factor, 1) as effective
    from breaks
    left join events on breaks.security_key = events.security_key and breaks.valid_from >= events.ex_date
)

select
    security_key,
    valid_from,
    {{ until_next('valid_from', 'security_key') }} as valid_to,
    product(reflected order by ex_date, event_type) as reflected_basis,
    product(effective order by ex_date, event_type) as effective_basis,
    product(if(event_type = 'split', reflected, 1) order by ex_date) as reflected_splits,
    product(if(event_type = 'split', effective, 1) order by ex_date) as effective_splits,
    -- A rights factor rests on the close at which it takes effect. A review must leave out any that comes later.
    product(if(event_type = 'rights_issue', reflected, 1) order by ex_date) as reflected_rights,
    product(if(event_type = 'rights_issue', effective, 1) order by ex_date) as effective_rights
from factors
group by security_key, valid_from
