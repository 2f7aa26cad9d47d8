with

periods as (select * from {{ ref('int_hedge_periods') }}),
weights as (select * from {{ ref('int_hedge_weights') }}),
rates as (select * from {{ ref('int_currency_rates') }}),

pairs as (
    select distinct
        periods.home_currency,
        weights.currency
    from weights
    inner join periods using (index_id, roll_date)
    where weights.currency <> periods.home_currency
),

-- Units per home currency. There are three ways to a forward, and each is null without its inputs.
candidates as (
    select
        pairs.home_currency,
        pairs.currency,
        abroad.date,
        abroad.spot / home.spot as cross_spot,
        abroad.forward / home.forward as from_quote,
        {{ parity_forward('cross_spot', 'abroad.short_rate', 'home.short_rate') }} as from_parity,
        cross_spot * abroad.forward_ratio / home.forward_ratio as from_last_ratio,
        greatest(abroad.forward_age, home.forward_age) as quote_age
    from pairs
    inner join rates as abroad on pairs.currency = abroad.currency
    inner join rates as home on pairs.home_currency = home.currency and abroad.date = home.date
),

-- A quote goes stale sooner for selling a forward than for valuing one, since the contract fixes the month's result.
fresh as (
    select
        *,
        if(quote_age <= {{ var('forward_max_age_days') }}, from_quote, null) as quote_to_value,
        if(quote_age <= {{ var('forward_roll_max_age_days') }}, from_quote, null) as quote_to_sell
    from candidates
)

select
    home_currency,
    currency,
    date,
    cross_spot,
    coalesce(quote_to_value, from_parity, from_last_ratio) as cross_forward,
    coalesce(quote_to_sell, from_parity, from_last_ratio) as contract_rate,
    quote_to_value is not null as is_forward_quoted,
    quote_to_sell is not null as is_contract_quoted
from fresh
