with

weekly_returns as (select * from {{ ref('int_weekly_returns') }}),
candidates as (select * from {{ ref('int_min_vol_candidates') }}),
listings as (select * from {{ ref('int_listings') }}),
rates as (select * from {{ ref('int_currency_rates') }}),

currency_moves as (
    select
        currency,
        date as week_end,
        lag(spot) over (partition by currency order by date) / spot as move
    from rates
    where isodow(date) = 5
)

select
    weekly_returns.security_key,
    weekly_returns.week_end,
    (1 + weekly_returns.weekly_return) * currency_moves.move - 1 as usd_return
from weekly_returns
semi join candidates on weekly_returns.security_key = candidates.security_key
inner join listings
    on weekly_returns.security_key = listings.security_key and {{ in_force('listings', 'weekly_returns.week_end') }}
inner join currency_moves
    on listings.currency = currency_moves.currency and weekly_returns.week_end = currency_moves.week_end
-- A price that has not moved at all is stale, and would pass for the safest of securities.
where weekly_returns.weekly_return <> 0 and currency_moves.move is not null
