with

reviews as (select * from {{ ref('int_index_reviews') }}),
uses as (select * from {{ ref('int_descriptor_uses') }})

select distinct
    reviews.scoring_key,
    reviews.parent_id,
    reviews.review_date,
    reviews.data_date,
    reviews.score_transform,
    uses.descriptor
from reviews
inner join uses on reviews.index_id = uses.index_id
where reviews.scoring_key is not null
