-- needs review_reserves
-- With many indexes, only each one's latest reviews have room.
select index_id, review_date, list([cast(rank as varchar), security_id] order by reserve_rank) as entries
from review_reserves
group by index_id, review_date
qualify
    row_number() over (partition by index_id order by review_date desc)
    <= (select greatest(1, 1000 // count(distinct index_id)) from review_reserves)
order by index_id, review_date
