-- needs review_reserves
-- With many indexes, only each one's latest reviews have room.
select index_id, review_date, security_id, rank
from review_reserves
qualify
    dense_rank() over (partition by index_id order by review_date desc)
    <= (select greatest(1, 1000 // count(distinct index_id)) from review_reserves)
order by index_id, review_date, reserve_rank
