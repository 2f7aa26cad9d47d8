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
    issuers.has_siblings
from dated
inner join issuers on dated.issuer_id = issuers.issuer_id
inner join bases on dated.security_key = bases.security_key and {{ in_force('bases', 'dated.date') }}
inner join listings on dated.security_key = listings.security_key and {{ in_force('listings', 'dated.date') }}
inner join currencies on dated.reporting_unit = currencies.currency
left join prices on dated.security_key = prices.security_key and dated.date = prices.date
left join counts on dated.security_key = counts.security_key and {{ in_force('counts', 'dated.date') }}
left join rates as own on listings.currency = own.currency and dated.date = own.date
left join rates as reported on currencies.major_currency = reported.currency and dated.date = reported.date
