with

positions as not materialized (select * from {{ ref('int_index_buckets') }}),
weeks as (select * from {{ ref('int_prices_by_week') }}),
adjustments as (select * from {{ ref('int_daily_adjustments') }})

select * from ({{ values_by_currency('positions') }})
union all
select * from {{ ref('int_parent_values') }}
