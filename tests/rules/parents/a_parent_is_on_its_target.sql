-- Each group holds its count, or reaches its coverage and would fall short without the last that it took. Whatever lies
-- within the entry limit is taken first, and the buffer holds only current members within the exit limit.
with

rules as (select * from {{ ref('parent_definitions') }}),

units as (
    select
        parent_id,
        reviews.review_date,
        reviews.selection_group,
        if(rules.rank_by = 'issuer_value', reviews.issuer_id, reviews.security_id) as unit,
        max(if(rules.rank_by = 'issuer_value', reviews.issuer_value, reviews.market_value)) as rank_value,
        sum(reviews.market_value) as market_value,
        min(reviews.rank) as rank,
        bool_or(reviews.is_current_member) as is_held,
        bool_or(reviews.is_selected) as is_selected
    from {{ ref('parent_reviews') }} as reviews
    inner join rules using (parent_id)
    where reviews.is_eligible and not reviews.is_official
    group by all
),

sized as (
    select
        *,
        if(target_coverage is null, 1, market_value / sum(market_value) over peers) as size,
        coalesce(target_coverage, least(target_count, count(*) over peers)) as target,
        rank_value > (1 + 1e-9) * lag(rank_value) over (peers order by rank) as is_out_of_order
    from units
    inner join rules using (parent_id)
    window peers as (partition by parent_id, review_date, selection_group)
),

queued as (
    select
        *,
        sum(size) over (partition by parent_id, review_date, selection_group order by rank) as place,
        (
            {{ exact('place - entry_limit * target') }} > 0,
            ({{ exact('place - greatest(entry_limit, if(is_held, exit_limit, 0)) * target') }} <= 0) = false,
            rank
        ) as turn
    from sized
)

select parent_id, review_date, selection_group, target, sum(size) filter (where is_selected) as reached
from queued
group by parent_id, review_date, selection_group, target
having
    coalesce(reached, 0) < target - 1e-9
    or reached - arg_max(size, turn) filter (where is_selected) >= target
    or max(turn) filter (where is_selected) > min(turn) filter (where not is_selected)
    or bool_or(is_out_of_order)
