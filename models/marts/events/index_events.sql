with

events as (select * from {{ ref('int_index_events') }}),
ids as (select * from {{ ref('int_security_ids') }})

-- A change of id is logged under the old one, with the new one as the related security.
select
    events.index_id,
    events.date,
    ids.security_id,
    events.cause,
    related.security_id as related_security_id,
    events.shares_before,
    events.shares_after,
    events.weight_before,
    events.weight_after
from events
inner join ids
    on
        events.security_key = ids.security_key
        and {{ in_force('ids', "events.date - if(events.cause = 'id_change', 1, 0)") }}
left join ids as related on events.related_key = related.security_key and {{ in_force('related', 'events.date') }}
