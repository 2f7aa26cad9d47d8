-- Book, appendix III: ME, the market value of a company's equity, which is also the descriptor issuer_value.
--
--     ME = the sum of shares * price over the issuer's securities

with

data_dates as (select distinct data_date from {{ ref('int_data_dates') }}),
securities as (select * from {{ ref('int_securities') }}),
listings as (select * from {{ ref('int_listings') }}),
traits as (select * from {{ ref('int_security_traits') }}),
prices as (select * from {{ ref('int_daily_prices') }}),
share_counts as (select * from {{ ref('int_share_counts') }}),
rates as (select * from {{ ref('int_currency_rates') }}),

-- Every security with a price and shares counts for its issuer, in a parent or not, and not float adjusted.
classes as (
    select
        data_dates.data_date,
        traits.issuer_id,
        listings.currency,
        share_counts.shares * prices.price / listings.units_per_major as market_value,
        rates.spot
    from prices
    inner join data_dates on prices.date = data_dates.data_date
    inner join securities on prices.security_key = securities.security_key and prices.date <= securities.exit_date
    inner join traits on prices.security_key = traits.security_key and {{ in_force('traits', 'prices.date') }}
    inner join share_counts
        on prices.security_key = share_counts.security_key and {{ in_force('share_counts', 'prices.date') }}
    inner join listings on prices.security_key = listings.security_key and {{ in_force('listings', 'prices.date') }}
    left join rates on listings.currency = rates.currency and prices.date = rates.date
)

-- It is in the unit that each of the issuer's securities is quoted in, and in US dollars.
select
    classes.data_date,
    traits.security_key,
    listings.units_per_major * sum(
        {{ convert('classes.market_value', 'classes.currency', 'classes.spot', 'listings.currency', 'rates.spot') }}
    ) as market_value,
    sum(classes.market_value / classes.spot) as issuer_value,
    list(distinct classes.currency) as currencies
from classes
inner join traits on classes.issuer_id = traits.issuer_id and {{ in_force('traits', 'classes.data_date') }}
inner join listings on traits.security_key = listings.security_key and {{ in_force('listings', 'classes.data_date') }}
left join rates on listings.currency = rates.currency and classes.data_date = rates.date
group by classes.data_date, traits.security_key, listings.units_per_major
