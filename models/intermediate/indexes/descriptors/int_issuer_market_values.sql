with

subjects as (select * from {{ ref('int_review_securities') }}),
securities as (select * from {{ ref('int_securities') }}),
listings as (select * from {{ ref('int_listings') }}),
traits as (select * from {{ ref('int_security_traits') }}),
prices as (select * from {{ ref('int_daily_prices') }}),
share_counts as (select * from {{ ref('int_share_counts') }}),
rates as (select * from {{ ref('int_currency_rates') }}),

data_dates as (select distinct data_date from subjects),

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

select
    subjects.data_date,
    subjects.security_key,
    subjects.units_per_major * sum(
        {{ convert('classes.market_value', 'classes.currency', 'classes.spot', 'subjects.currency', 'subjects.spot') }}
    ) as market_value,
    list(distinct classes.currency) as currencies
from subjects
inner join traits on subjects.security_key = traits.security_key and {{ in_force('traits', 'subjects.data_date') }}
inner join classes on subjects.data_date = classes.data_date and traits.issuer_id = classes.issuer_id
group by subjects.data_date, subjects.security_key, subjects.units_per_major
