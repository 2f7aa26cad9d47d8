with

closes as (select * from {{ ref('int_closes') }}),
price_factors as (select * from {{ ref('int_price_factors') }}),
listings as (select * from {{ ref('int_listings') }}),
rates as (select * from {{ ref('int_currency_rates') }}),

-- A security has a weekly price only if it has a close of its own in that week.
weekly_prices as (
    select
        closes.security_key,
        {{ friday_of_week('closes.date') }} as week_end,
        closes.close as price,
        closes.close * price_factors.price_factor as adjusted_price
    from closes
    inner join price_factors
        on closes.security_key = price_factors.security_key and {{ in_force('price_factors', 'closes.date') }}
    where
        (closes.next_close_date is null or closes.next_close_date > {{ friday_of_week('closes.date') }})
        and closes.date >= {{ market_day(ref('int_market_start'), 'closes_from') }}
),

-- It has a return only if it also has a price in the week before.
weekly_returns as (
    select
        this_week.security_key,
        this_week.week_end,
        last_week.price as previous_price,
        this_week.adjusted_price / last_week.adjusted_price - 1 as weekly_return
    from weekly_prices as this_week
    inner join weekly_prices as last_week
        on this_week.security_key = last_week.security_key and this_week.week_end = last_week.week_end + 7
    where last_week.adjusted_price > 0
)

select
    weekly_returns.security_key,
    weekly_returns.week_end,
    weekly_returns.weekly_return,
    weekly_returns.weekly_return - coalesce(rates.short_rate, 0) / 52 as excess_return,
    weekly_returns.previous_price / listings.units_per_major / rates.spot as previous_price_usd
from weekly_returns
inner join listings
    on weekly_returns.security_key = listings.security_key and {{ in_force('listings', 'weekly_returns.week_end - 7') }}
left join rates on listings.currency = rates.currency and weekly_returns.week_end - 7 = rates.date
