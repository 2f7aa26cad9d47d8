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
)

-- Units per home currency. With no quoted forward, interest parity gives one, if the currency that lacks it has a rate.
select
    pairs.home_currency,
    pairs.currency,
    abroad.date,
    abroad.spot / home.spot as cross_spot,
    abroad.forward is null or home.forward is null as is_from_parity,
    case
        when not is_from_parity then abroad.forward / home.forward
        when coalesce(abroad.forward, abroad.short_rate) + coalesce(home.forward, home.short_rate) is not null
            then cross_spot * (1 + coalesce(abroad.short_rate, 0) / 12) / (1 + coalesce(home.short_rate, 0) / 12)
    end as cross_forward
from pairs
inner join rates as abroad on pairs.currency = abroad.currency
inner join rates as home on pairs.home_currency = home.currency and abroad.date = home.date
