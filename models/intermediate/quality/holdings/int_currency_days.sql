with

currency_values as (select * from {{ ref('int_currency_values') }}),
hedges as (select distinct underlying_index_id, home_currency from {{ ref('int_hedge_periods') }})

select currency, date from currency_values
union distinct
select hedges.home_currency as currency, currency_values.date
from currency_values
inner join hedges on currency_values.index_id = hedges.underlying_index_id
