with recursive

target_weights as (select * from {{ ref('int_target_weights') }}),
official as (select * from {{ ref('int_official_weights') }}),
index_reviews as (select * from {{ ref('int_index_reviews') }}),
indexes as (select * from {{ ref('int_indexes') }}),
lot_values as (select * from {{ ref('int_lot_values') }}),
growths as (select * from {{ ref('int_growths') }}),

reviews as materialized (
    select index_reviews.*, indexes.turnover_buffer
    from index_reviews
    inner join indexes using (index_id)
),

-- Each pass reads all of this, which is quickest from memory and by integers.
targets as materialized (
    select
        target_weights.*,
        reviews.review_key,
        reviews.previous_key,
        reviews.carry_id,
        reviews.is_official,
        reviews.turnover_buffer
    from target_weights
    inner join reviews using (index_id, review_date)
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
        reviews.previous_key,
        reviews.review_key,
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
        review_key,
        security_key,
        cast(0 as double) as current_weight,
        target_weight as buffered_weight,
        if(is_official, null, target_weight * growth) as carried_weight
    from targets
    where previous_key is null

    union all
    select reviews.review_key, official.security_key, null, null, official.uncapped_weight
    from official
    inner join reviews using (index_id, review_date)
),

passes as (
    select * from starts

    union all

    (
        with

        carried as materialized (
            select drift.review_key, drift.security_key, sum(passes.carried_weight * drift.growth) as value
            from passes
            inner join drift on passes.review_key = drift.previous_key and passes.security_key = drift.origin_key
            where passes.carried_weight is not null
            group by drift.review_key, drift.security_key
        ),

        carried_totals as (
            select review_key, sum(value) as total from carried
            group by review_key
        ),

        next_targets as materialized (
            select targets.*
            from targets
            semi join passes on targets.previous_key = passes.review_key and passes.carried_weight is not null
        ),

        -- Current weights are those of the uncapped index, over all that it holds, deletions included.
        -- Each moves part of the way to its target. Deletions leave in full.
        moved as materialized (
            select
                next_targets.*,
                coalesce({{ divide('carried.value', 'carried_totals.total') }}, 0) as start_weight,
                start_weight + (target_weight - start_weight) * (1 - turnover_buffer) as moved_weight
            from next_targets
            left join carried using (review_key, security_key)
            left join carried_totals using (review_key)
        ),

        moved_totals as (
            select review_key, sum(moved_weight) as total from moved
            group by review_key
        )

        select
            review_key,
            security_key,
            start_weight as current_weight,
            coalesce({{ divide('moved_weight', 'total') }}, target_weight) as buffered_weight,
            if(is_official, null, buffered_weight * growth) as carried_weight
        from moved
        inner join moved_totals using (review_key)
    )
)

select
    targets.* exclude (review_key, previous_key, carry_id, is_official, turnover_buffer),
    passes.current_weight,
    passes.buffered_weight
from passes
inner join targets using (review_key, security_key)
where passes.buffered_weight is not null
