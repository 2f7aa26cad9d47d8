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
inner join {{ id_on('events.security_key', "events.date - if(events.cause = 'id_change', 1, 0)") }}
left join {{ id_on('events.related_key', 'events.date', 'related') }}
