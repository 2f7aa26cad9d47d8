-- needs reviews
-- Additions and deletions. With very many, each index's latest review keeps the most, and each list its largest.
with

room as (
    select
        if(sum(additions + deletions) <= 24000, 24000, greatest(3, 8000 // count(*))) as most,
        greatest(most, 8000 // count(distinct index_id)) as most_at_latest
    from reviews
),

latest as (
    select index_id, max(review_date) as latest_date from reviews
    group by index_id
)

select index_id, review_date, security_id, change, greatest(weight_before, weight_after) as weight, reason as rule
from review_changes
inner join latest using (index_id)
cross join room
where change <> 'reweight'
qualify
    row_number() over (partition by index_id, review_date, change order by weight desc, security_id asc)
    <= if(review_date = latest_date, most_at_latest, most)
order by index_id asc, review_date asc, weight desc, security_id asc
