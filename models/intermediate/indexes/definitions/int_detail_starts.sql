with

indexes as (select * from {{ ref('int_indexes') }}),
constituents as (select distinct index_id, review_date from {{ ref('int_constituents') }}),
reviews as (select * from {{ ref('int_index_reviews') }})

select
    index_id,
    max(review_date) as detail_from
from reviews
semi join constituents using (index_id, review_date)
semi join indexes on reviews.index_id = indexes.index_id and indexes.detail = 'latest'
where reviews.status = 'final'
group by index_id

union all
select index_id, built_from from indexes
where detail <> 'latest' and built_from is not null
