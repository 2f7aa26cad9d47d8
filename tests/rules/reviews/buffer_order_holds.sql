-- In each group the constituents are the first of the eligible in this order: those within the entry limit, current
-- constituents within the exit limit, the rest. They are taken until the size is reached, and no longer.
with

eligible as materialized (
    select
        index_id,
        review_date,
        security_id,
        indexes.* exclude (index_id),
        eligibility.selection_group,
        eligibility.rank,
        constituents.selection_reason,
        coalesce(changes.change <> 'addition', false) as is_held,
        if(indexes.target_coverage is null, 1, eligibility.coverage) as size
    from {{ ref('int_eligibility') }} as eligibility
    inner join {{ ref('reviews') }} as reviews using (index_id, review_date)
    inner join {{ ref('indexes') }} as indexes using (index_id)
    inner join
        (select index_id, review_date, members_key from {{ ref('int_index_reviews') }})
        using (index_id, review_date)
    left join {{ ref('int_members') }} using (members_key, security_key)
    left join {{ ref('review_constituents') }} as constituents using (index_id, review_date, security_id)
    left join {{ ref('review_changes') }} as changes using (index_id, review_date, security_id)
    where
        reviews.kind = 'full' and indexes.method <> 'min_vol'
        and if(is_held, eligibility.bar_if_held, eligibility.bar_if_new) is null
),

queue as (
    select
        *,
        sum(size) over (own_group order by rank rows unbounded preceding) as place,
        coalesce(target_coverage, least(
            count(*) over own_group,
            coalesce(target_count, greatest(1, floor(target_fraction * count(*) over own_group + 0.5 + 5e-11)))
        )) as target,
        case
            when place < entry_limit * target + 5e-11 then 1
            when is_held and place < exit_limit * target + 5e-11 then 2
            else 3
        end as step
    from eligible
    window own_group as (partition by index_id, review_date, selection_group)
)

select
    index_id,
    review_date,
    security_id,
    selection_reason,
    sum(size) over (
        partition by index_id, review_date, selection_group order by step, rank rows unbounded preceding
    ) - size as taken_before
from queue
qualify selection_reason is distinct from if(taken_before < target - 5e-11, ['priority', 'buffer', 'fill'][step], null)
