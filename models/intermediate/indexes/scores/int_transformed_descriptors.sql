-- Beyond the book: with score_transform, one outlier cannot flatten everybody else's z-score.
--
--     none: x = the value, as in the book
--     trim: x = the value, clipped to the universe's 5th and 95th percentiles
--     rank: x = the value's rank, 1 for the smallest. Equal values share the mean of their ranks

-- As a view it costs an index with no transform nothing.
{{ config(materialized='plain_view') }}

with

descriptor_values as not materialized (select * from {{ ref('int_descriptors') }}),
wanted as (select distinct * exclude (scoring_key) from {{ ref('int_wanted_descriptors') }}),

stated as not materialized (
    select descriptor_values.*, wanted.score_transform
    from descriptor_values
    inner join wanted using (parent_id, review_date, data_date, descriptor)
),

percentiles as (
    select
        parent_id, review_date, data_date, descriptor,
        list(value order by value) as ordered,
        {{ quantile_of('ordered', var('trim_fraction')) }} as lowest,
        {{ quantile_of('ordered', '(1 - ' ~ var('trim_fraction') ~ ')') }} as highest
    from stated
    where score_transform = 'trim' and value is not null
    group by parent_id, review_date, data_date, descriptor
),

ranked as (
    select *, rank() over upwards as first_rank, count(*) over upwards as last_rank
    from stated
    where score_transform = 'rank'
    window upwards as (
        partition by parent_id, review_date, data_date, descriptor order by {{ exact('value') }} nulls last
    )
)

select *, value as x from stated
where score_transform = 'none'
union all
select stated.*, case when value < lowest then lowest when value > highest then highest else value end as x
from stated
left join percentiles using (parent_id, review_date, data_date, descriptor)
where score_transform = 'trim'
union all
select * exclude (first_rank, last_rank), if(value is null, null, (first_rank + last_rank) / 2) as x
from ranked
