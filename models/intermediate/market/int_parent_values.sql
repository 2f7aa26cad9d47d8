with

positions as not materialized (select * from {{ ref('int_parent_buckets') }}),
prices as (select * from {{ ref('int_daily_prices') }}),
adjustments as (select * from {{ ref('int_daily_adjustments') }})

select * from ({{ values_by_currency('positions') }})
