with

definitions as (select * from {{ ref('int_definitions') }}),
constituents as (select distinct index_id, review_date from {{ ref('int_constituents') }}),
reviews as (select * from {{ ref('int_index_reviews') }})

select
    index_id,
    max(review_date) as detail_from
from reviews
semi join constituents using (index_id, review_date)
semi join definitions on reviews.index_id = definitions.index_id and definitions.detail = 'latest'
where reviews.status = 'final'
group by index_id
