-- needs indexes
-- The last day's, the largest first. With very many, each index keeps its share of the room.
with

latest as (
    select index_id, security_id, weight from index_holdings
    where date = (select max(index_levels.date) from index_levels) and weight > 0
    union all
    select parent_id, security_id, weight from parent_weights
    where weight > 0
),

room as (select if(count(*) > 90000, greatest(10, 90000 // count(distinct index_id)), count(*)) as most from latest)

select
    index_id,
    list_slice(list(security_id order by weight desc, security_id asc), 1, any_value(most)) as ids,
    list_slice(list(round(weight, 6) order by weight desc, security_id asc), 1, any_value(most)) as weights
from latest
cross join room
group by index_id
