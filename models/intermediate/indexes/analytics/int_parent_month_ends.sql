with

securities as (select * from {{ ref('int_month_end_securities') }}),
positions as (select * from {{ ref('int_parent_buckets') }})

select
    * exclude (value),
    value / sum(value) over month_end as weight
from ({{ at_month_ends('positions') }})
window month_end as (partition by index_id, date)
qualify sum(value) over month_end > 0
