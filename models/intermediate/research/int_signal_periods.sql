-- Signals, step 1: a period runs from the close of one final full review to the next, or to the last price date.

with

reviews as (select * from {{ ref('int_index_reviews') }}),
scheduled as (select * from {{ ref('int_scheduled_reviews') }}),
indexes as (select * from {{ ref('int_indexes') }}),
span as (select * from {{ ref('int_market_span') }})

-- An official review on the date of a scheduled full one counts. So does a skipped one, since it has its scores.
select
    index_id,
    review_date,
    reviews.parent_id,
    reviews.scoring_key,
    coalesce(lead(review_date) over history, span.last_date) as end_date,
    lead(review_date) over history is not null as is_complete
from reviews
inner join scheduled using (index_id, review_date)
inner join indexes using (index_id)
cross join span
where indexes.detail = 'full' and reviews.status = 'final' and scheduled.scheduled_kind = 'full'
window history as (partition by index_id order by review_date)
qualify review_date < end_date and reviews.scoring_key is not null
