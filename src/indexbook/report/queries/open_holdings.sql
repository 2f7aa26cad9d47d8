-- needs index_open_holdings
-- With very many, each index keeps its share of the room: the holdings whose shares change, and then the largest.
with

closing as (
    select index_id, security_id, index_shares as closing_shares from index_holdings
    where date = (select max(index_characteristics.date) from index_characteristics)
),

room as (
    select if(count(*) > 12000, greatest(10, 12000 // count(distinct index_id)), count(*)) as most
    from index_open_holdings
)

select
    index_id,
    date,
    security_id,
    weight,
    price,
    currency,
    round(index_shares, 4) as index_shares,
    abs(index_shares - coalesce(closing_shares, 0)) > 1e-9 * index_shares as is_changed,
    if(is_changed, coalesce(closing_shares, 0), null) as closing_shares,
    count(*) over own as total
from index_open_holdings
left join closing using (index_id, security_id)
cross join room
window own as (partition by index_id)
qualify is_changed or row_number() over (own order by weight desc, security_id asc) <= most
order by index_id asc, weight desc, security_id asc
