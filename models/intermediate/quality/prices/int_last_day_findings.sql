with

parts as (select * from {{ ref('int_unpriced_parts') }}),
reviews as (select * from {{ ref('int_index_reviews') }}),

-- One market's holiday leaves a narrow index unpriced. That matters only if a review rests on the day.
judged as (
    select
        parts.*,
        exists (
            from reviews
            where
                parts.index_id in (reviews.index_id, reviews.parent_id)
                and parts.date in (reviews.review_date, reviews.weights_date)
        ) as has_review,
        securities = max(securities) over () as is_broadest
    from parts
)

select
    if(has_review or is_broadest, 'warning', 'notice') as severity,
    'partial_last_day' as check_name,
    'prices' as table_name,
    date,
    unpriced as weight,
    concat(
        printf('%.0f%%', 100 * unpriced), ' of ', index_id, ' by weight (', unpriced_securities, ' of ', securities,
        ' securities) has no close on ', date, ', the last price date', if(has_review, ', which a review uses', ''),
        '. Unless that is a holiday, some of its prices are missing. Run with --as-of ', earlier_date,
        ' until they have arrived.'
    ) as message
from judged
where unpriced > {{ var('highest_unpriced_part') }}
qualify row_number() over (order by has_review or is_broadest desc, securities desc, unpriced desc, index_id asc) = 1
