{{ config(meta={'scope': 'index'}) }}

-- In each group the constituents are the first of the eligible in this order: those within the entry limit, current
-- constituents within the exit limit, the rest. They are taken until the size is reached, and no longer.
with

reviews as materialized (
    select indexes.*, reviews.review_date, cast(row_number() over () as integer) as review_key
    from {{ ref('reviews') }} as reviews
    inner join {{ ref('indexes') }} as indexes using (index_id)
    where reviews.kind = 'full' and indexes.method <> 'min_vol'
),

published as materialized (
    select review_key, security_key, bool_or(is_held) as is_held, max(step) as published_step
    from (
        select index_id, review_date, security_id, change <> 'addition' as is_held, null as step
        from {{ ref('review_changes') }}
        union all
        select
            index_id,
            review_date,
            security_id,
            false,
            case selection_reason when 'priority' then 1 when 'buffer' then 2 when 'fill' then 3 else 0 end
        from {{ ref('review_constituents') }}
    )
    inner join reviews using (index_id, review_date)
    inner join {{ ref('int_security_ids') }} using (security_id)
    group by review_key, security_key
),

eligible as materialized (
    select
        review_key,
        coalesce(eligibility.selection_group, '') as selection_group,
        eligibility.rank,
        published.is_held,
        published.published_step,
        if(reviews.target_coverage is null, 1, eligibility.coverage) as size,
        sum(size) over (partition by review_key, selection_group order by rank rows unbounded preceding) as place
    from {{ ref('int_eligibility') }} as eligibility
    inner join reviews using (index_id, review_date)
    left join published using (review_key, security_key)
    where if(published.is_held, eligibility.bar_if_held, eligibility.bar_if_new) is null
),

counts as (
    select review_key, selection_group, count(*) as eligible_count from eligible
    group by review_key, selection_group
),

targets as (
    select
        reviews.*,
        counts.selection_group,
        coalesce(target_coverage, least(
            eligible_count, coalesce(target_count, greatest(1, floor(target_fraction * eligible_count + 0.5 + 5e-11)))
        )) as target
    from counts
    inner join reviews using (review_key)
),

queue as (
    select
        *,
        case
            when place < entry_limit * target + 5e-11 then 1
            when is_held and place < exit_limit * target + 5e-11 then 2
            else 3
        end as step,
        step * 1e9 + rank as turn
    from eligible
    inner join targets using (review_key, selection_group)
)

select
    index_id,
    review_date,
    selection_group,
    target,
    count(if(published_step <> step, 1, null)) as wrong_reasons,
    max(if(published_step is null, null, turn)) as last_taken,
    min(if(published_step is null, turn, null)) as first_left,
    sum(if(published_step is null, 0, size)) as taken,
    taken - arg_max(size, if(published_step is null, null, turn)) as taken_before_last
from queue
group by index_id, review_date, selection_group, target
having
    wrong_reasons > 0
    or first_left < last_taken
    or taken_before_last >= target - 5e-11
    or (first_left is not null and taken < target - 5e-11)
