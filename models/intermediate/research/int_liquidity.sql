-- Costs, step 1: the two descriptors that a trade's cost depends on. A supplied figure comes before a computed one.
--
-- They are taken for every security, since one that is sold may have left the parent.

with

computed as (select * from {{ ref('int_computed_descriptors') }}),
supplied as (select * from {{ ref('int_supplied_descriptors') }}),

figures as (
    select data_date, security_key, descriptor, value, false as is_supplied from computed
    union all
    select data_date, security_key, descriptor, value, true from supplied
)

select
    data_date,
    security_key,
    arg_max(value, is_supplied) filter (where descriptor = 'volatility_1y') as volatility_1y,
    arg_max(value, is_supplied) filter (where descriptor = 'traded_value_3m') as traded_value_3m
from figures
where descriptor in ('volatility_1y', 'traded_value_3m')
group by data_date, security_key
having volatility_1y > 0 and traded_value_3m > 0
