{{ config(materialized='plain_view') }}

select * from {{ ref('int_index_buckets') }}
union all
select * from {{ ref('int_parent_buckets') }}
