with

changes as (select * from {{ ref('review_changes') }}),
exits as (select * from {{ ref('review_exits') }}),

sold as (
    select index_id, review_date, sum(weight) as weight from exits
    group by index_id, review_date
)

-- The weights just before the review are scaled down to leave room for the exits. An official review can list a
-- security that has just left, and then only the difference is traded.
select
    index_id,
    review_date,
    security_id,
    coalesce(changes.weight_before, 0) * (1 - coalesce(sold.weight, 0))
    + coalesce(exits.weight, 0) as weight_before_exits,
    coalesce(changes.weight_after, 0) - weight_before_exits as traded_weight
from changes
full join exits using (index_id, review_date, security_id)
left join sold using (index_id, review_date)
