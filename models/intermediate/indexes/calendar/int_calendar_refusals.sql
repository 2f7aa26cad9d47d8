{{ config(post_hook='{{ indexbook.refuse_if_any_rows() }}') }}

with

scheduled as (select * from {{ ref('int_scheduled_reviews') }}),

reviews as (
    select * from scheduled
    where not is_official and not is_displaced
)

select
    coalesce(arg_min(source_file, review_date), 'review_dates') as source_file,
    source_line,
    concat(
        'the review of ', index_id, ' on ', min(review_date), ' has its data date, ', arg_min(data_date, review_date),
        ', after its weights day, ', arg_min(scheduled_weights_date, review_date),
        '. Move the weights day later, or the data date earlier'
    ) as cause
from reviews
where data_date > scheduled_weights_date
group by index_id, source_line

union all
select
    coalesce(max(source_file), 'review_dates'),
    max(source_line),
    concat('two reviews of ', index_id, ' both fall on ', review_date, '. A weekend date counts as Monday')
from {{ ref('int_review_calendar') }}
semi join reviews using (index_id, review_date)
group by index_id, review_date
having count(*) > 1
