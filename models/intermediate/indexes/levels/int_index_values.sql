with

currency_values as (select * from {{ ref('int_currency_values') }}),
calendar as (select * from {{ ref('int_calendar') }}),
rates as (select * from {{ ref('int_currency_rates') }})

-- Local values use the previous day's FX, so that currencies add nothing to the return.
select
    currency_values.index_id,
    currency_values.date,
    sum(currency_values.closing_value / today.spot) as closing_value,
    sum(currency_values.price_value / today.spot) as price_usd,
    sum(currency_values.gross_value / today.spot) as gross_usd,
    sum(currency_values.net_value / today.spot) as net_usd,
    sum(currency_values.price_value / yesterday.spot) as price_local,
    sum(currency_values.gross_value / yesterday.spot) as gross_local,
    sum(currency_values.net_value / yesterday.spot) as net_local
from currency_values
inner join calendar on currency_values.date = calendar.date
inner join rates as today on currency_values.currency = today.currency and calendar.date = today.date
left join rates as yesterday
    on currency_values.currency = yesterday.currency and calendar.previous_date = yesterday.date
group by currency_values.index_id, currency_values.date
