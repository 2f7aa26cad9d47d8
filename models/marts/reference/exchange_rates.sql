with

rates as (select * from {{ ref('int_currency_rates') }}),
currencies as (select * from {{ ref('currencies') }}),
securities as (select * from {{ ref('stg_securities') }}),
span as (select * from {{ ref('int_market_span') }})

select
    currencies.currency,
    rates.date,
    rates.spot * currencies.units_per_major as fx_rate
from currencies
semi join securities on currencies.currency = securities.currency
inner join rates on currencies.major_currency = rates.currency
inner join span on rates.date >= span.first_date
where rates.spot is not null
