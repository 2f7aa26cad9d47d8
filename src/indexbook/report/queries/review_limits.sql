-- needs indexes
with issuers as (
    select issuer_id, min(name) as name from securities
    group by issuer_id
)

select
    index_id,
    review_date,
    level,
    coalesce(issuers.name, group_name) as group_name,
    round(weight_before, 5) as weight_before,
    round(weight_after, 5) as weight_after,
    count(*) over review as total
from review_limits
left join issuers on level = 'issuer' and "group" = issuers.issuer_id
where is_binding
window review as (partition by index_id, review_date)
qualify
    row_number() over (review order by abs(weight_before - weight_after) desc, "group" asc)
    <= (select greatest(2, 12000 // greatest(count(*), 1)) from reviews)
order by index_id asc, review_date asc, weight_before desc
