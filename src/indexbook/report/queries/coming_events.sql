-- needs index_coming_events
-- With very many, each index keeps its share of the room, for the earliest.
select *, count(*) over own as total
from index_coming_events
window own as (partition by index_id)
qualify
    row_number() over (own order by date asc, weight desc, security_id asc, event_type asc)
    <= (select greatest(10, 10000 // count(distinct index_id)) from index_coming_events)
order by index_id asc, date asc, weight desc, security_id asc, event_type asc
