-- Book, section 3.1: the turnover buffer. A weight moves only part of the way from x, where it is, to its target y.
--
--     buffered weight = x + (y - x) * (1 - buffer), scaled to sum to 1 over the selection
--
-- x comes from the review before, so each pass of the recursion takes every index one review on.

with recursive

targets as (select * from {{ ref('int_target_weights') }}),
official as (select * from {{ ref('int_official_weights') }}),
reviews as (select * from {{ ref('int_index_reviews') }}),
indexes as (select * from {{ ref('int_indexes') }}),

-- Every pass reads these rows, which is quicker from memory.
drifts as materialized (select * from {{ ref('int_drifts') }}),

-- The first review has no buffer. carried_weight is what the next review starts from: an official weight, if any.
weights as (
    select
        index_id, review_date, targets.security_key,
        cast(0 as double) as current_weight,
        targets.target_weight as buffered_weight,
        if(reviews.is_official, null, buffered_weight) as carried_weight
    from targets
    inner join reviews using (index_id, review_date)
    where reviews.previous_review_date is null
    union all
    select index_id, review_date, security_key, null, null, uncapped_weight from official

    union all

    (
        with

        previous as (
            select index_id, review_date as previous_review_date, security_key as origin_key, carried_weight
            from weights
            where carried_weight is not null
        ),

        -- What is held: the uncapped index as it has drifted, with the securities that are about to be deleted.
        held as (
            select
                index_id, drifts.review_date, drifts.security_key,
                sum(previous.carried_weight * drifts.drift) as value,
                {{ divide('value', 'sum(value) over (partition by index_id, drifts.review_date)') }} as weight
            from previous
            inner join drifts using (index_id, previous_review_date, origin_key)
            group by index_id, drifts.review_date, drifts.security_key
        ),

        -- The buffer. An addition starts from 0. A deletion has no target, so it leaves in full.
        buffered as (
            select
                index_id, review_date, security_key, reviews.is_official,
                coalesce(held.weight, 0) as x,
                targets.target_weight as y,
                x + (y - x) * (1 - indexes.turnover_buffer) as moved
            from reviews
            semi join previous using (index_id, previous_review_date)
            inner join indexes using (index_id)
            inner join targets using (index_id, review_date)
            left join held using (index_id, review_date, security_key)
        )

        select
            index_id, review_date, security_key,
            x as current_weight,
            coalesce({{ divide('moved', 'sum(moved) over review') }}, y) as buffered_weight,
            if(is_official, null, buffered_weight) as carried_weight
        from buffered
        window review as (partition by index_id, review_date)
    )
)

select targets.*, weights.current_weight, weights.buffered_weight
from weights
inner join targets using (index_id, review_date, security_key)
where weights.buffered_weight is not null
