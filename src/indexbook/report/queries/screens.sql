-- needs review_screens
select index_id, review_date, screen_id, count(*) as failed, count_if(was_constituent) as held
from review_screens
group by index_id, review_date, screen_id
order by index_id, review_date, screen_id
