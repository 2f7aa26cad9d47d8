with

rates as (select * from {{ ref('int_currency_rates') }}),
currencies as (select * from {{ ref('stg_currencies') }}),
used as (
    select currency from {{ ref('stg_securities') }}
    union distinct
    select home_currency as currency from {{ ref('stg_hedged_indexes') }}
    union distinct
    select currency from {{ ref('stg_derived_indexes') }}
),

span as (select * from {{ ref('int_market_span') }})

select
    currencies.currency,
    rates.date,
    rates.spot * currencies.units_per_major as fx_rate,
    {{ base_currency() }} as base_currency
from currencies
semi join used on currencies.currency = used.currency
inner join rates on currencies.major_currency = rates.currency
inner join span on rates.date >= span.first_date
where rates.spot is not null
