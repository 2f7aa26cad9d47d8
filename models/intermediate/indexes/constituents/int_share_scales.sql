with

constituents as (select * from {{ ref('int_constituents') }}),
periods as (select * from {{ ref('int_review_periods') }}),
reviews as (select * from {{ ref('int_index_reviews') }})

select
    index_id,
    review_date as valid_from,
    periods.end_date as valid_to,
    sum(constituents.index_value) / reviews.parent_value as share_scale
from constituents
inner join periods using (index_id, review_date)
inner join reviews using (index_id, review_date)
where constituents.has_locked_shares and periods.status = 'final'
group by index_id, review_date, periods.end_date, reviews.parent_value
