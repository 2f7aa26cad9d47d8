-- Book, sections 2.3 and 3.1: the selection and its buffer. Three rounds, each in rank order, fill N places.
--
--     1. priority: ranks up to N * (1 - buffer)
--     2. buffer:   current constituents ranked up to N * (1 + buffer)
--     3. fill:     the rest
--
-- The rounds are in the macro three_rounds (macros/selection.sql), since a parent built by rule goes through them too.
-- A review needs the constituents of the one before, so each pass of the recursion takes every index one review on.

with recursive

rules as (select * from {{ ref('int_selection_rules') }}),
lots as (select * from {{ ref('int_lot_values') }}),
official as (select * from {{ ref('int_official_weights') }}),

-- Every pass reads these rows, which is quicker from memory.
members as materialized (select * from {{ ref('int_eligibility') }}),

-- An index starts empty, and starts again from each official review.
starts as (
    select distinct index_id, {{ beginning_of_time() }} as review_date, cast(null as integer) as security_key from rules
    union all
    select index_id, review_date, security_key from official
),

selection as (
    select
        *,
        cast(null as varchar) as selection_reason,
        cast(null as double) as place,
        cast(null as double) as target,
        true as is_constituent,
        true as is_start
    from starts

    union all

    (
        with

        previous as (
            select index_id, review_date as previous_review_date, security_key as origin_key from selection
            where is_constituent
        ),

        reviews as (select rules.* from rules semi join previous using (index_id, previous_review_date)),

        -- What is held: the previous constituents that are left, and their spin-offs. A merger adds no security.
        held as (
            select distinct index_id, reviews.review_date, lots.security_key
            from previous
            inner join reviews using (index_id, previous_review_date)
            inner join lots
                on
                    reviews.carry_id = lots.carry_id
                    and reviews.previous_review_date = lots.review_date
                    and reviews.review_date = lots.later_review_date
                    and previous.origin_key = lots.origin_key
            where lots.needs_one_of_each is null
        ),

        -- Without the hint, DuckDB compares what is held with the members of every review, and takes far longer.
        candidates as materialized (select * from members inner join reviews using (index_id, review_date)),

        eligible as (
            select candidates.*, held.security_key is not null as is_held
            from candidates
            left join held using (index_id, review_date, security_key)
            where if(is_held, candidates.bar_if_held, candidates.bar_if_new) is null
        ),

        taken as (
            {{ three_rounds('eligible', 'index_id, review_date, selection_group') }}
        )

        -- A reweight review keeps all that is eligible. Beside an official review, the result is only for comparison.
        select
            index_id,
            review_date,
            security_key,
            if(rule_kind = 'reweight', 'kept', selected_by) as selection_reason,
            if(rule_kind = 'full', place, null) as place,
            if(rule_kind = 'full', target, null) as target,
            selection_reason is not null and not is_official as is_constituent,
            false as is_start
        from taken
    )
)

select * exclude (is_constituent, is_start)
from selection
where not is_start
