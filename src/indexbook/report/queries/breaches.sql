-- needs limit_breaches
-- With very many, each index keeps its share of the room, for the open and the latest ones.
with issuers as (
    select issuer_id, min(name) as name from securities
    group by issuer_id
)

select
    limit_breaches.* exclude ("group", group_name),
    "group" as group_id,
    coalesce(issuers.name, securities.name, group_name) as group_name,
    count(*) over own as total
from limit_breaches
left join issuers on level = 'issuer' and "group" = issuers.issuer_id
left join securities on level = 'security' and "group" = securities.security_id
window own as (partition by index_id)
qualify
    is_open
    or row_number() over (own order by last_date desc, "group" asc)
    <= (select greatest(10, 10000 // count(distinct index_id)) from limit_breaches)
order by index_id asc, last_date desc, first_date desc, "group" asc
