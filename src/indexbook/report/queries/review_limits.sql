-- needs indexes
select
    index_id,
    review_date,
    level,
    group_name,
    round(weight_before, 5) as weight_before,
    round(weight_after, 5) as weight_after,
    count(*) over review as total
from review_limits
where is_binding
window review as (partition by index_id, review_date)
qualify
    row_number() over (review order by abs(weight_before - weight_after) desc, group_name asc)
    <= (select greatest(2, 12000 // greatest(count(*), 1)) from reviews)
order by index_id asc, review_date asc, weight_before desc
