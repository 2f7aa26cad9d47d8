-- needs indexes
with issuers as (
    select issuer_id, min(name) as name from securities
    group by issuer_id
)

select
    index_id,
    review_date,
    level,
    "group" as group_id,
    coalesce(issuers.name, group_name) as group_name,
    case
        when upper_limit = lower_limit then 'both'
        when upper_limit - weight_after < 1e-9 then 'upper'
        else 'lower'
    end as side,
    parent_weight,
    weight_before,
    weight_after,
    count(*) over review as total
from review_limits
left join issuers on level = 'issuer' and "group" = issuers.issuer_id
where is_binding
window review as (partition by index_id, review_date)
qualify
    count(*) over () <= 12000
    or row_number() over (review order by abs(weight_before - weight_after) desc, "group" asc)
    <= (select greatest(2, 12000 // greatest(count(*), 1)) from reviews)
order by index_id asc, review_date asc, weight_before desc, "group" asc
