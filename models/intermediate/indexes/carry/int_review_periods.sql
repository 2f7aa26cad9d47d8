with

held as (select distinct index_id, review_date from {{ ref('int_constituents') }}),
reviews as (select * from {{ ref('int_index_reviews') }}),

-- A pro forma review changes no holding, so it neither ends a period nor starts one for a later review.
dated as (
    select
        index_id,
        review_date,
        reviews.status,
        if(reviews.status = 'final', review_date, null) as final_date
    from held
    inner join reviews using (index_id, review_date)
)

select
    index_id,
    review_date,
    status,
    max(final_date) over (history rows between unbounded preceding and 1 preceding) as previous_review_date,
    coalesce(lead(final_date) over history, {{ end_of_time() }}) as end_date
from dated
window history as (partition by index_id order by review_date)
