{{ config(meta={'scope': 'index'}) }}

-- Yesterday's published weights, grown by each security's price, PAF and currency, give today's price return.
with

ids as (select * from {{ ref('int_security_ids') }}),
listings as (select * from {{ ref('int_listings') }}),
rates as (select * from {{ ref('int_currency_rates') }}),

fx_moves as (
    select
        currency,
        lag(date) over history as previous_date,
        date,
        lag(spot) over history / spot as fx_move
    from rates
    window history as (partition by currency order by date)
),

-- The weight that is held into a day, per unit of price.
exposures as materialized (
    select
        holdings.index_id,
        ids.security_key,
        fx_moves.date,
        holdings.weight / holdings.price * fx_moves.fx_move as exposure
    from {{ ref('index_holdings') }} as holdings
    inner join ids on holdings.security_id = ids.security_id
    inner join listings on ids.security_key = listings.security_key and {{ in_force('listings', 'holdings.date') }}
    inner join fx_moves on listings.currency = fx_moves.currency and holdings.date = fx_moves.previous_date
),

rebuilt as (
    select
        exposures.index_id,
        date,
        sum(exposures.exposure * (prices.price + coalesce(adjustments.adjustment, 0))) - 1 as rebuilt_return
    from {{ ref('int_daily_prices') }} as prices
    inner join exposures using (security_key, date)
    left join {{ ref('int_daily_adjustments') }} as adjustments using (security_key, date)
    where date >= (select min(holdings.date) from {{ ref('index_holdings') }} as holdings)
    group by exposures.index_id, date
),

-- An official level need not follow from them.
official as (
    select * from {{ ref('int_official_levels') }}
    where return_type = 'price' and currency = {{ base_currency() }}
),

published as (
    select
        index_id,
        date,
        {{ divide('level', 'lag(level) over (partition by index_id order by date)') }} - 1 as level_return,
        daily_return
    from {{ ref('index_levels') }}
    where
        return_type = 'price' and currency = {{ base_currency() }}
        and index_id in (select reviews.index_id from {{ ref('reviews') }} as reviews)
)

select published.*, rebuilt.rebuilt_return
from published
inner join {{ ref('indexes') }} as indexes using (index_id)
anti join official using (index_id, date)
left join rebuilt using (index_id, date)
left join {{ ref('int_detail_starts') }} as starts using (index_id)
where
    date > greatest(indexes.base_date, starts.detail_from)
    and greatest(abs(level_return - coalesce(rebuilt_return, 0)), abs(daily_return - coalesce(rebuilt_return, 0)))
    > 1e-9
