with

descriptors as (select * from {{ ref('int_descriptors') }}),
uses as (select * from {{ ref('int_descriptor_uses') }}),
reviews as (select * from {{ ref('int_index_reviews') }}),

coverage as (
    select
        parent_id,
        descriptor,
        review_date,
        count(value) / count(*) as filled
    from descriptors
    inner join (
        select distinct parent_id, review_date, data_date, descriptor from reviews inner join uses using (index_id)
        where decides and not is_official
    ) using (parent_id, review_date, data_date, descriptor)
    group by parent_id, descriptor, review_date
)

select
    'warning' as severity,
    'descriptor_mostly_missing' as check_name,
    'descriptor_scores' as table_name,
    min(review_date) as date,
    concat(
        descriptor, ' is missing for most members of the parent ', parent_id, ' at ',
        {{ counted('count(*)', 'review') }},
        ', up to ', max(review_date), '. Those securities get the mean z-score, or are scored without this descriptor.'
    ) as message
from coverage
where filled < 0.5
group by parent_id, descriptor
