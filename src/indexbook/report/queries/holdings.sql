-- needs indexes
-- The last day's, the largest first. With very many, each index keeps its share of the room, and a parent more.
with

latest as (
    select index_id, security_id, weight, 1 as shares_of_room from index_holdings
    where date = (select max(index_characteristics.date) from index_characteristics) and weight > 0
    union all
    select parent_id, security_id, weight, 10 from parent_weights
    where weight > 0
),

room as (select if(count(*) > 60000, greatest(10, 60000 // count(distinct index_id)), count(*)) as most from latest)

select
    index_id,
    list_slice(list(security_id order by weight desc, security_id asc), 1, any_value(most * shares_of_room)) as ids,
    list_slice(list(round(weight, 8) order by weight desc, security_id asc), 1, any_value(most * shares_of_room))
        as weights
from latest
cross join room
group by index_id
order by index_id
