with

rates as (select * from {{ ref('int_currency_rates') }}),
short_rates as (select * from {{ ref('stg_short_rates') }}),
subjects as (select * from {{ ref('int_review_securities') }}),
currency_values as (select * from {{ ref('int_currency_values') }}),
adjustments as (select * from {{ ref('int_daily_adjustments') }}),
hedges as (select distinct underlying_index_id, home_currency from {{ ref('int_hedge_periods') }}),

used_days as (
    select currency, date from currency_values
    union distinct
    select hedges.home_currency as currency, currency_values.date
    from currency_values
    inner join hedges on currency_values.index_id = hedges.underlying_index_id
),

used_rates as (
    select
        rates.*,
        rates.spot / lag(rates.spot) over (partition by currency order by date) as move
    from rates
    inner join used_days using (currency, date)
    where currency <> 'USD'
),

first_uses as (
    select
        currency,
        min(data_date) as date
    from subjects
    group by currency
)

select
    'warning' as severity,
    'stale_fx' as check_name,
    'fx_rates' as table_name,
    spot_date as date,
    concat('The ', currency, ' rate of ', spot_date, ' is stale: it is carried forward until ', max(date), '.')
        as message
from used_rates
group by currency, spot_date
having max(used_rates.date) - spot_date >= {{ var('stale_notice_days') }} * 7 / 5

union all

select
    'warning',
    'fx_jump',
    'fx_rates',
    date,
    printf('The %s rate moves by %+.0f%% in a day. Rates must be units per US dollar.', currency, 100 * (move - 1))
from used_rates
where greatest(move, 1 / move) > 1 + {{ var('fx_jump') }}

union all

select
    'warning',
    'forward_far_from_spot',
    'fx_rates',
    min(date),
    concat(
        'The ', currency, ' forward is far from spot on ', count(*),
        ' days. It may be stale, or given in points and not as an outright rate.'
    )
from used_rates
where greatest(forward / spot, spot / forward) > 1 + {{ var('fx_jump') }}
group by currency

union all

select
    'warning',
    'rate_looks_like_percentage',
    'short_rates',
    min(date),
    printf(
        'The %s short rate reaches %g, which looks like a percentage. Rates are decimals: 0.05 is 5%%.',
        currency, max(abs(rate))
    )
from short_rates
where abs(rate) > {{ var('highest_plausible_rate') }}
group by currency

union all

select
    'notice',
    'missing_short_rate',
    'short_rates',
    first_uses.date,
    concat('There is no ', first_uses.currency, ' short rate on or before ', first_uses.date, ', so it is taken as 0.')
from first_uses
anti join short_rates on first_uses.currency = short_rates.currency and first_uses.date >= short_rates.date

union all

select
    'notice',
    'missing_withholding_tax',
    'withholding_taxes',
    min(date),
    concat('There is no withholding tax rate for ', country_without_tax_rate, ', so net levels take it as 0.')
from adjustments
where country_without_tax_rate is not null
group by country_without_tax_rate
