with

figures as (select * from {{ ref('index_returns_by_currency') }}),

own_currencies as (
    select * from {{ ref('int_performance_periods') }}
    where is_own_currency
)

select figures.* from figures
semi join own_currencies using (index_id, currency)
