with

buffered as (select * from {{ ref('int_buffered_weights') }}),
reviews as (select * from {{ ref('int_index_reviews') }}),
members as (select * from {{ ref('int_members') }}),
indexes as (select * from {{ ref('int_indexes') }}),
limits as (select * from {{ ref('int_limits') }}),

-- Limits that cross are solved with a row for every issuer, even where its cap is 100%.
levels as (
    select index_id, level from limits
    union distinct
    select index_id, 'issuer' as level from indexes
    where has_crossing_limits or least(issuer_cap, largest_issuer_cap) < 1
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
inner join levels using (index_id)
left join members using (members_key, security_key)
