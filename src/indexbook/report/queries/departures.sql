-- needs reviews
-- What left an index outside a review, with the first review on or after that day.
with

left_out as (
    select index_id, date, security_id, cause, related_security_id, weight_before as weight from index_events
    where cause in ('merger', 'delisting', 'parent_deletion', 'exclusion') and shares_after = 0
    qualify
        row_number() over (
            partition by index_id, date, security_id order by cause in ('merger', 'delisting') desc, cause asc
        ) = 1
),

room as (select greatest(3, 20000 // count(*)) as most from reviews)

select
    left_out.index_id,
    reviews.review_date,
    left_out.* exclude (index_id),
    count(*) over review as total
from left_out
asof left join reviews on left_out.index_id = reviews.index_id and left_out.date <= reviews.review_date
cross join room
window review as (partition by left_out.index_id, reviews.review_date)
qualify count(*) over () <= 20000 or row_number() over (review order by weight desc, security_id asc) <= most
order by left_out.index_id, date, security_id
