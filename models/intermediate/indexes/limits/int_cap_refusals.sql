{{ config(post_hook='{{ indexbook.refuse_if_any_rows() }}') }}

with

bounds as (select * from {{ ref('int_limit_bounds') }}),
reviews as (select * from {{ ref('int_index_reviews') }}),
indexes as (select * from {{ ref('int_indexes') }}),

counts as (
    select
        index_id,
        review_date,
        count(*) as issuer_count,
        sum(bounds.issuer_cap) as capacity
    from bounds
    inner join reviews using (index_id, review_date)
    where bounds.level = 'issuer' and bounds.weight_before > 0 and not reviews.is_official
    group by index_id, review_date
)

select
    indexes.source_file,
    indexes.source_line,
    concat(
        'issuer_cap ', indexes.issuer_cap, ' of ', index_id, ' cannot be met at the review of ', counts.review_date,
        ', which has ', counts.issuer_count, ' issuers. The smallest cap that would do is ',
        ceil(1e6 / counts.issuer_count) / 1e6
    ) as cause
from counts
inner join indexes using (index_id)
where {{ exact('counts.capacity') }} < 1
