-- needs indexes
select
    * exclude (announcement_date, weights_date)
    replace (round(one_way_turnover, 5) as one_way_turnover, round(total_turnover, 5) as total_turnover)
from reviews
order by index_id, review_date
