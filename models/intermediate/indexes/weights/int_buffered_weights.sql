with recursive

target_weights as (select * from {{ ref('int_target_weights') }}),
official as (select * from {{ ref('int_official_weights') }}),
reviews as (select * from {{ ref('int_index_reviews') }}),
indexes as (select * from {{ ref('int_indexes') }}),
lot_values as (select * from {{ ref('int_lot_values') }}),
growths as (select * from {{ ref('int_growths') }}),

targets as materialized (
    select
        target_weights.*,
        reviews.carry_id,
        reviews.is_official,
        reviews.previous_review_date,
        indexes.turnover_buffer
    from target_weights
    inner join reviews using (index_id, review_date)
    inner join indexes using (index_id)
),

constituents as (
    select index_id, carry_id, review_date, security_key from targets
    where not is_official
    union all
    select index_id, carry_id, review_date, security_key from official
),

-- What each constituent has become by the next review, at the prices of that review's weights day.
drift as materialized (
    select
        constituents.index_id,
        lot_values.review_date,
        lot_values.later_review_date,
        lot_values.origin_key,
        lot_values.security_key,
        lot_values.growth / coalesce(growths.growth, 1) as growth
    from {{ lots_of('constituents', 'lot_values') }}
    inner join reviews
        on
            constituents.index_id = reviews.index_id
            and lot_values.review_date = reviews.previous_review_date
            and lot_values.later_review_date = reviews.review_date
    left join growths
        on
            reviews.pricing_date = growths.pricing_date
            and reviews.weights_pricing_date = growths.weights_pricing_date
            and lot_values.security_key = growths.security_key
),

-- `carried_weight` is what the uncapped index holds after the review's close, on any scale.
starts as (
    select
        index_id,
        review_date,
        security_key,
        cast(0 as double) as current_weight,
        target_weight as buffered_weight,
        if(is_official, null, target_weight * growth) as carried_weight
    from targets
    where previous_review_date is null

    union all
    select index_id, review_date, security_key, null, null, uncapped_weight from official
),

passes as (
    select * from starts

    union all

    (
        with

        -- Current weights are those of the uncapped index, over all that it holds, deletions included.
        carried as (
            select
                drift.index_id,
                drift.later_review_date as review_date,
                drift.security_key,
                sum(passes.carried_weight * drift.growth) as value,
                {{ divide('value', 'sum(value) over (partition by drift.index_id, drift.later_review_date)') }}
                    as current_weight
            from passes
            inner join drift
                on
                    passes.index_id = drift.index_id
                    and passes.review_date = drift.review_date
                    and passes.security_key = drift.origin_key
            where passes.carried_weight is not null
            group by drift.index_id, drift.later_review_date, drift.security_key
        ),

        -- Each weight moves part of the way to its target. Deletions leave in full.
        moved as (
            select
                targets.*,
                coalesce(carried.current_weight, 0) as start_weight,
                start_weight + (targets.target_weight - start_weight) * (1 - targets.turnover_buffer) as moved_weight
            from targets
            semi join passes
                on
                    targets.index_id = passes.index_id
                    and targets.previous_review_date = passes.review_date
                    and passes.carried_weight is not null
            left join carried using (index_id, review_date, security_key)
        )

        select
            index_id,
            review_date,
            security_key,
            start_weight as current_weight,
            coalesce(
                {{ divide('moved_weight', 'sum(moved_weight) over (partition by index_id, review_date)') }},
                target_weight
            ) as buffered_weight,
            if(is_official, null, buffered_weight * growth) as carried_weight
        from moved
    )
)

select
    target_weights.*,
    passes.current_weight,
    passes.buffered_weight
from passes
inner join target_weights using (index_id, review_date, security_key)
where passes.buffered_weight is not null
