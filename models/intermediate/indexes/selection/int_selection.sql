with recursive

index_reviews as (select * from {{ ref('int_index_reviews') }}),
indexes as (select * from {{ ref('int_indexes') }}),
official as (select * from {{ ref('int_official_weights') }}),
lot_values as (select * from {{ ref('int_lot_values') }}),

reviews as materialized (
    select
        index_reviews.* exclude (previous_review_date),
        coalesce(index_reviews.previous_review_date, {{ beginning_of_time() }}) as previous_review_date,
        indexes.target_count,
        indexes.target_fraction,
        indexes.target_coverage,
        indexes.entry_limit,
        indexes.exit_limit
    from index_reviews
    inner join indexes on index_reviews.index_id = indexes.index_id
    where index_reviews.rule_kind is not null and index_reviews.method <> 'min_vol'
),

-- Each pass reads all of this, which is quickest from memory and by integers. A member counts for 1, or for its share.
eligibility as materialized (
    select
        review_key, group_key, security_key, rank, if(target_coverage is null, 1, coverage) as size,
        bar_if_new is null as may_enter, bar_if_held is null as may_stay
    from {{ ref('int_eligibility') }}
    inner join reviews using (index_id, review_date)
),

-- A merger adds no security to an index, so only the constituents and their spin-offs matter here.
survivors as materialized (
    select distinct carry_id, review_date, later_review_date, origin_key, security_key
    from lot_values
    where needs_one_of_each is null
),

-- Each pass takes the reviews that follow those of the pass before. It starts from nothing, and from official reviews.
selection as (
    select
        index_id,
        review_date,
        security_key,
        true as is_start,
        cast(null as varchar) as selection_reason,
        true as is_carried,
        cast(null as double) as place,
        cast(null as double) as target
    from (
        select index_id, review_date, security_key from official
        union all
        select index_id, {{ beginning_of_time() }}, null from indexes
    )

    union all

    (
        with

        next_reviews as (
            select reviews.*
            from reviews
            semi join selection
                on
                    reviews.index_id = selection.index_id
                    and reviews.previous_review_date = selection.review_date
                    and selection.is_carried
        ),

        held as (
            select distinct next_reviews.review_key, survivors.security_key
            from selection
            inner join next_reviews
                on
                    selection.index_id = next_reviews.index_id
                    and selection.review_date = next_reviews.previous_review_date
            inner join survivors
                on
                    next_reviews.carry_id = survivors.carry_id
                    and selection.review_date = survivors.review_date
                    and next_reviews.review_date = survivors.later_review_date
                    and selection.security_key = survivors.origin_key
            where selection.is_carried
        ),

        members as materialized (select eligibility.* from eligibility semi join next_reviews using (review_key)),

        -- A member's place is the running total among the eligible.
        placed as materialized (
            select
                members.*,
                held.security_key is not null as is_held,
                sum(size) over (partition by group_key order by rank rows unbounded preceding) as place
            from members
            left join held using (review_key, security_key)
            where if(held.security_key is null, members.may_enter, members.may_stay)
        ),

        counts as (
            select review_key, group_key, count(*) as eligible_count from placed
            group by review_key, group_key
        ),

        -- A fraction is rounded half up and is at least 1.
        targets as (
            select
                next_reviews.*,
                counts.group_key,
                coalesce(target_coverage, least(eligible_count, coalesce(
                    target_count, greatest(floor({{ exact('target_fraction * eligible_count') }} + 0.5), 1)
                ))) as target
            from counts
            inner join next_reviews using (review_key)
        ),

        queue as (
            select
                placed.*,
                case
                    when {{ exact('place - entry_limit * target') }} <= 0 then 1
                    when is_held and {{ exact('place - exit_limit * target') }} <= 0 then 2
                    else 3
                end as round,
                sum(size) over (partition by group_key order by round, rank rows unbounded preceding) - size as ahead
            from placed
            inner join targets using (group_key)
        )

        -- Round by round, a member is taken while the total ahead of it is below the target.
        select
            index_id,
            review_date,
            security_key,
            false as is_start,
            case
                when rule_kind = 'reweight' then 'kept'
                when {{ exact('ahead - target') }} < 0 then ['priority', 'buffer', 'fill'][round]
            end as selection_reason,
            selection_reason is not null and not is_official as is_carried,
            if(rule_kind = 'full', place, null) as place,
            if(rule_kind = 'full', target, null) as target
        from queue
        inner join targets using (group_key)
    )
)

select * exclude (is_start, is_carried)
from selection
where not is_start
