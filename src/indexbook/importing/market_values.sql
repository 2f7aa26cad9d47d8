with month_ends as (
    select int_calendar.date
    from int_calendar
    cross join int_market_span as span
    where int_calendar.date in (int_calendar.month_end, span.first_date)
)

select
    prices.date,
    prices.security_key,
    listings.currency,
    counts.float_shares * prices.price / listings.units_per_major / rates.spot as market_value
from int_daily_prices as prices
semi join month_ends using (date)
inner join int_securities as securities on prices.security_key = securities.security_key
inner join int_share_counts as counts
    on prices.security_key = counts.security_key and prices.date >= counts.valid_from and prices.date < counts.valid_to
inner join int_listings as listings
    on
        prices.security_key = listings.security_key
        and prices.date >= listings.valid_from and prices.date < listings.valid_to
left join int_currency_rates as rates on listings.currency = rates.currency and prices.date = rates.date
where
    prices.date < securities.exit_date
    and prices.date - prices.close_date < 30
    and counts.float_shares * prices.price > 0
