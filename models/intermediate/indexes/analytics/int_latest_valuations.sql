with

span as (select * from {{ ref('int_market_span') }}),
prices as not materialized (select * from {{ ref('int_daily_prices') }}),
listings as (select * from {{ ref('int_listings') }}),
bases as (select * from {{ ref('int_share_bases') }}),
counts as (select * from {{ ref('int_share_counts') }}),
rates as (select * from {{ ref('int_currency_rates') }} semi join span on date = span.last_date),
currencies as (select * from {{ ref('stg_currencies') }}),
fundamentals as (select * from {{ ref('int_valued_fundamentals') }}),
dividends as (select * from {{ ref('int_dividends') }}),

-- All is in US dollars at the last day's rates, and per share of the basis before any event.
quoted as (
    select
        prices.security_key,
        prices.price / listings.units_per_major / rates.spot as price_usd,
        nullif(price_usd * bases.effective_basis, 0) as neutral_price,
        price_usd * counts.float_shares as market_value
    from prices
    inner join span on prices.date = span.last_date
    inner join listings on prices.security_key = listings.security_key and {{ in_force('listings', 'prices.date') }}
    inner join bases on prices.security_key = bases.security_key and {{ in_force('bases', 'prices.date') }}
    left join counts on prices.security_key = counts.security_key and {{ in_force('counts', 'prices.date') }}
    left join rates on listings.currency = rates.currency
),

reported as (
    select
        fundamentals.security_key,
    {%- for figure in ['eps', 'book_value_per_share'] %}
    arg_max(
        fundamentals.{{ figure }} * fundamentals.reflected_basis / currencies.units_per_major / rates.spot,
        (fundamentals.period_end, fundamentals.available_date)
    ) as {{ figure }}{{ ',' if not loop.last }}
    {%- endfor %}
    from fundamentals
    inner join
        span
        on fundamentals.period_end >= {{ months_before('span.last_date', var('fundamentals_fresh_months')) }}
    inner join currencies on fundamentals.reporting_unit = currencies.currency
    inner join rates on currencies.major_currency = rates.currency
    group by fundamentals.security_key
),

paid as (
    select dividends.security_key, sum(dividends.neutral_amount / dividends.units_per_major / rates.spot) as amount
    from dividends
    inner join
        span
        on dividends.ex_date > {{ months_before('span.last_date', 12) }} and dividends.ex_date <= span.last_date
    inner join rates on dividends.currency = rates.currency
    where dividends.kind = 'regular'
    group by dividends.security_key
)

select
    security_key,
    quoted.market_value,
    coalesce(paid.amount, 0) / quoted.neutral_price as dividend_yield,
    reported.eps / quoted.neutral_price as earnings_yield,
    reported.book_value_per_share / quoted.neutral_price as book_to_price
from quoted
left join reported using (security_key)
left join paid using (security_key)
