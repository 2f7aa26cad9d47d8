with

rates as (select * from {{ ref('int_currency_rates') }}),
short_rates as (select * from {{ ref('stg_short_rates') }}),
subjects as (select * from {{ ref('int_review_securities') }}),

first_uses as (
    select
        currency,
        min(data_date) as date
    from subjects
    group by currency
)

select
    'warning' as severity,
    'rate_looks_like_percentage' as check_name,
    'short_rates' as table_name,
    min(date) as date,
    printf(
        'The %s short rate reaches %g, which looks like a percentage. Rates are decimals: 0.05 is 5%%.',
        currency, max(abs(rate))
    ) as message
from short_rates
where abs(rate) > {{ var('highest_plausible_rate') }}
group by currency

union all by name

select
    'notice' as severity,
    'missing_short_rate' as check_name,
    'short_rates' as table_name,
    first_uses.date,
    concat(
        'There is no ', first_uses.currency, ' short rate on or before ', first_uses.date, ', so it is taken as 0.'
    ) as message
from first_uses
anti join
    rates
    on first_uses.currency = rates.currency and first_uses.date = rates.date and rates.short_rate is not null
