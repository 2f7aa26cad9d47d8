with

dividends as (select * from {{ ref('stg_dividends') }}),
securities as (select * from {{ ref('int_securities') }}),
traits as (select * from {{ ref('int_security_traits') }}),
effects as (select * from {{ ref('int_effective_dates') }}),
currencies as (select * from {{ ref('stg_currencies') }}),
rates as (select * from {{ ref('int_currency_rates') }}),
histories as (select * from {{ ref('int_history_starts') }}),

-- One that has not taken effect still counts for a yield, in the currency of its ex-date.
dated as (
    select
        dividends.* exclude (security_id, currency),
        securities.security_key,
        effects.effective_date,
        effects.close,
        effects.previous_close,
        coalesce(dividends.currency, traits.quote_currency) as paid_unit,
        coalesce(effects.currency, traits.currency) as currency,
        coalesce(effects.units_per_major, traits.units_per_major) as units_per_major,
        coalesce(effects.effective_date, dividends.ex_date) as fx_date
    from dividends
    inner join securities on dividends.security_id = securities.security_id
    inner join traits on securities.security_key = traits.security_key and {{ in_force('traits', 'dividends.ex_date') }}
    left join effects on securities.security_key = effects.security_key and dividends.stated_date = effects.stated_date
    anti join histories
        on securities.security_key = histories.security_key and dividends.ex_date <= histories.closes_from
)

-- A dividend in another currency is converted at the FX of the day that it takes effect.
select
    dated.* exclude (amount, paid_unit),
    currencies.major_currency as paid_currency,
    {{ convert(
        'dated.amount * (dated.units_per_major / currencies.units_per_major)',
        'currencies.major_currency', 'paid.spot', 'dated.currency', 'own.spot'
    ) }} as amount
from dated
inner join currencies on dated.paid_unit = currencies.currency
left join rates as paid on currencies.major_currency = paid.currency and dated.fx_date = paid.date
left join rates as own on dated.currency = own.currency and dated.fx_date = own.date
