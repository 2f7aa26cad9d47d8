with

buffered as (select * from {{ ref('int_buffered_weights') }}),
reviews as (select * from {{ ref('int_index_reviews') }}),
members as (select * from {{ ref('int_members') }}),
limits as (select * from {{ ref('int_limits') }}),

-- Every index has a cap on issuers, if only of 100%.
levels as (
    select index_id, level from limits
    union distinct
    select index_id, 'issuer' as level from reviews
)

select
    index_id,
    review_date,
    reviews.members_key,
    levels.level,
    {{ group_of('members', 'levels.level') }} as group_id,
    security_key,
    buffered.buffered_weight
from buffered
inner join reviews using (index_id, review_date)
inner join members using (members_key, security_key)
inner join levels using (index_id)
