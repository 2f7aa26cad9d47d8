with

weights as (select * from {{ ref('int_month_end_weights') }}),
currency_values as (select * from {{ ref('int_currency_values') }}),
rates as (select * from {{ ref('int_currency_rates') }}),
span as (select * from {{ ref('int_market_span') }}),

currency_weights as (
    select
        currency,
        date,
        currency_values.closing_value / rates.spot as value,
        value / sum(value) over (partition by currency_values.index_id, date) as weight
    from currency_values
    inner join rates using (currency, date)
    cross join span
    where date in ({{ last_business_day_of_month('date') }}, span.last_date) and currency_values.closing_value > 0
)

select security_key, date, max(weight) as weight from weights
group by security_key, date
union all by name
select currency, date, max(weight) as weight from currency_weights
group by currency, date
