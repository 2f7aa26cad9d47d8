-- needs indexes
-- Each review keeps its share of the room, for its largest changes.
with room as (select greatest(3, 30000 // greatest(count(*), 1)) as most from reviews)

select
    index_id,
    review_date,
    change,
    list_slice(list(
        concat_ws(' ', round(1e6 * weight)::integer, why, security_id)
        order by weight desc, security_id asc
    ), 1, any_value(most)) as entries
from (
    select
        index_id,
        review_date,
        security_id,
        change,
        greatest(weight_before, weight_after) as weight,
        coalesce(if(changes.reason in ('optimized', 'not_optimal'), own.reason, null), changes.reason) as why
    from review_changes as changes
    left join min_vol_explanations as own using (index_id, review_date, security_id)
    where change <> 'reweight'
    union all
    select index_id, review_date, security_id, 'exit', weight, if(is_converted, 'share_merger', cause) from review_exits
)
cross join room
group by index_id, review_date, change
