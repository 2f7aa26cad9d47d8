with

fundamentals as (select * from {{ ref('stg_fundamentals') }}),
securities as (select * from {{ ref('int_securities') }}),
traits as (select * from {{ ref('int_security_traits') }}),
first_closes as (select * from {{ ref('int_first_closes') }}),
prices as not materialized (select * from {{ ref('int_daily_prices') }}),
counts as (select * from {{ ref('int_share_counts') }}),
bases as (select * from {{ ref('int_share_bases') }}),
listings as (select * from {{ ref('int_listings') }}),
currencies as (select * from {{ ref('stg_currencies') }}),
rates as (select * from {{ ref('int_currency_rates') }}),
dividends as (select * from {{ ref('int_dividends') }}),
span as (select * from {{ ref('int_market_span') }}),

-- A row is set beside the market of the day that it came out, or of the security's first close.
dated as materialized (
    select
        fundamentals.* exclude (currency),
        securities.security_key,
        traits.issuer_id,
        coalesce(fundamentals.currency, traits.quote_currency) as reporting_unit,
        greatest({{ on_business_day('fundamentals.available_date') }}, first_closes.first_close_date) as date,
        bases.reflected_basis,
        {{ row_of('fundamentals', 'fundamentals') }} as place
    from fundamentals
    inner join securities on fundamentals.security_id = securities.security_id
    inner join first_closes on securities.security_key = first_closes.security_key
    inner join
        traits
        on securities.security_key = traits.security_key and {{ in_force('traits', 'fundamentals.available_date') }}
    inner join
        bases
        on securities.security_key = bases.security_key and {{ in_force('bases', 'fundamentals.available_date') }}
    inner join span on fundamentals.available_date <= span.last_date
    where fundamentals.available_date < securities.exit_date
),

issuers as (
    select issuer_id, min(security_key) < max(security_key) as has_siblings from dated
    group by issuer_id
),

-- A yield beyond 15% more likely comes from a fault in the dividends.
yields as (
    select
        security_key,
        median(amount / previous_close) * (count(*) - 1) * 365 / nullif(max(ex_date) - min(ex_date), 0) as usual_yield
    from dividends
    where kind = 'regular' and previous_close > 0
    group by security_key
    having count(*) >= 3 and usual_yield between 0.001 and 0.15
)

-- The price and share count are put on the row's share basis, and in its currency.
select
    dated.*,
    dated.available_date >= dated.date - 400 as is_current,
    dated.reflected_basis / bases.effective_basis as from_market_basis,
    counts.shares * from_market_basis as shares,
    {{ convert(
        'prices.price / from_market_basis * currencies.units_per_major / listings.units_per_major',
        'listings.currency', 'own.spot', 'currencies.major_currency', 'reported.spot'
    ) }} as price,
    issuers.has_siblings,
    -- The range of market values that fit the accounts. Each end takes the total that allows the most. An interim
    -- period may be a quarter, and one class of shares may be a small part of its company.
    if(dated.net_income > 0, dated.net_income, null) as profit,
    if(dated.operating_cash_flow > 0, dated.operating_cash_flow, null) as cash_flow,
    if(dated.book_equity > 0, dated.book_equity, null) as equity,
    if(
        coalesce(profit, cash_flow) is null,
        0.3 * equity,
        least({{ var('lowest_earnings_multiple') }} * least(profit, cash_flow), equity)
    ) / if(issuers.has_siblings, 10, 1) as lowest_value,
    greatest(profit, cash_flow) * if(dated.period_type = 'annual', 1, 4) as best_flow,
    least(
        if(
            best_flow is null,
            10 * coalesce(nullif(dated.total_assets, 0), 5 * equity),
            greatest({{ var('highest_earnings_multiple') }} * best_flow, 10 * equity)
        ),
        -- No company pays out twice its cash flow for long. Its dividends are its yield times its value.
        if(cash_flow is null, null, 2 * best_flow / yields.usual_yield)
    ) as highest_value
from dated
inner join issuers on dated.issuer_id = issuers.issuer_id
inner join bases on dated.security_key = bases.security_key and {{ in_force('bases', 'dated.date') }}
inner join listings on dated.security_key = listings.security_key and {{ in_force('listings', 'dated.date') }}
inner join currencies on dated.reporting_unit = currencies.currency
left join yields on dated.security_key = yields.security_key
left join prices on dated.security_key = prices.security_key and dated.date = prices.date
left join counts on dated.security_key = counts.security_key and {{ in_force('counts', 'dated.date') }}
left join rates as own on listings.currency = own.currency and dated.date = own.date
left join rates as reported on currencies.major_currency = reported.currency and dated.date = reported.date
