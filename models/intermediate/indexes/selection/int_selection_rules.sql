-- Book, sections 2.3 and 3.1: the size and the selection buffer that apply at each review.
--
--     entry_limit = 1 - buffer, and exit_limit = 1 + buffer, unless the index states them

with

reviews as (select * from {{ ref('int_index_reviews') }}),
indexes as (select * from {{ ref('int_indexes') }})

select
    index_id,
    reviews.review_date,
    -- The first review follows an empty index at the beginning of time.
    coalesce(reviews.previous_review_date, {{ beginning_of_time() }}) as previous_review_date,
    reviews.carry_id,
    reviews.rule_kind,
    reviews.is_official,
    indexes.target_count,
    indexes.target_fraction,
    indexes.target_coverage,
    indexes.entry_limit,
    indexes.exit_limit
from reviews
inner join indexes using (index_id)
where reviews.rule_kind is not null and reviews.method <> 'min_vol'
