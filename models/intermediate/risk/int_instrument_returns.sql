with

held as (select distinct instrument_type, instrument_id from {{ ref('stg_risk_positions') }}),
securities as (select * from {{ ref('int_securities') }}),
ids as (select * from {{ ref('int_security_ids') }}),
listings as (select * from {{ ref('int_listings') }}),
prices as (select * from {{ ref('int_daily_prices') }}),
adjustments as (select * from {{ ref('int_daily_adjustments') }}),
indexes as (select * from {{ ref('indexes') }}),
levels as (select * from {{ ref('index_levels') }}),
currencies as (select * from {{ ref('stg_currencies') }}),
rates as (select * from {{ ref('int_currency_rates') }}),
span as (select * from {{ ref('int_market_span') }}),

-- An index has a level on every business day. It is a new one if the prices behind it have moved.
index_moves as (
    select held.instrument_id as index_id, levels.date, abs(levels.daily_return) > 1e-12 as has_moved
    from held
    inner join indexes on held.instrument_type = 'index' and held.instrument_id = indexes.index_id
    inner join levels on coalesce(indexes.underlying_index_id, indexes.index_id) = levels.index_id
    where levels.return_type = 'price' and levels.currency = 'LOCAL' and indexes.method <> 'derived'
    union all
    select index_id, date, abs(underlying_return) > 1e-12 as has_moved from {{ ref('int_underlying_levels') }}
),

-- Each instrument's price in its own currency, what it paid out that day, and whether the price is that day's own.
quotes as (
    select
        held.*,
        prices.date,
        listings.currency,
        prices.price / listings.units_per_major as price,
        coalesce(
            (prices.price + adjustments.adjustment + adjustments.cash_dividend) / adjustments.conversion - prices.price,
            0
        ) / listings.units_per_major as paid,
        prices.close_date = prices.date as is_quoted
    from held
    inner join ids on held.instrument_type = 'security' and held.instrument_id = ids.security_id
    inner join securities on ids.security_key = securities.security_key
    inner join prices on securities.security_key = prices.security_key and securities.exit_date >= prices.date
    inner join listings on prices.security_key = listings.security_key and {{ in_force('listings', 'prices.date') }}
    left join adjustments on prices.security_key = adjustments.security_key and prices.date = adjustments.date
    union all
    select held.*, levels.date, levels.currency, levels.level, 0, coalesce(index_moves.has_moved, true)
    from held
    inner join indexes on held.instrument_type = 'index' and held.instrument_id = indexes.index_id
    inner join levels on indexes.index_id = levels.index_id and indexes.currency = levels.currency
    left join index_moves on levels.index_id = index_moves.index_id and levels.date = index_moves.date
    -- A derived index has one return type only.
    where (levels.return_type = 'gross' or indexes.method = 'derived') and levels.date >= indexes.base_date
    union all
    select held.*, rates.date, rates.currency, 1, 0, rates.spot_date = rates.date
    from held
    inner join currencies on held.instrument_type = 'currency' and held.instrument_id = currencies.currency
    inner join rates on currencies.major_currency = rates.currency
    inner join span on rates.date >= span.first_date
)

select
    quotes.instrument_type,
    quotes.instrument_id,
    date,
    {{ divide('(quotes.price + quotes.paid) / rates.spot', 'lag(quotes.price / rates.spot) over history') }} - 1
        as daily_return,
    currency,
    quotes.is_quoted,
    -- Some vendors fill a day that has no close with the close before. A pegged currency does stand still.
    quotes.is_quoted and (quotes.instrument_type <> 'security' or quotes.price <> lag(quotes.price) over history)
        as has_new_price,
    rates.spot_date = date as has_new_rate
from quotes
inner join rates using (currency, date)
window history as (partition by quotes.instrument_type, quotes.instrument_id order by date)
qualify daily_return is not null
