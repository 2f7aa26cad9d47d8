with

reviews as (select distinct parent_id, review_date, data_date from {{ ref('int_wanted_descriptors') }}),
universe as (select * from {{ ref('int_universe') }}),
securities as (select * from {{ ref('int_securities') }}),
listings as (select * from {{ ref('int_listings') }}),
prices as (select * from {{ ref('int_daily_prices') }}),
bases as (select * from {{ ref('int_share_bases') }}),
rates as (select * from {{ ref('int_currency_rates') }}),

subjects as (
    select distinct reviews.data_date, universe.security_key
    from universe
    inner join reviews using (parent_id, review_date)
    where {{ var('compute_descriptors') }}
)

select
    subjects.data_date,
    subjects.security_key,
    securities.security_id,
    listings.quote_currency,
    listings.currency,
    listings.units_per_major,
    prices.price,
    bases.effective_basis,
    bases.effective_rights,
    rates.spot,
    rates.short_rate
from subjects
inner join securities on subjects.security_key = securities.security_key
inner join listings
    on subjects.security_key = listings.security_key and {{ in_force('listings', 'subjects.data_date') }}
inner join bases on subjects.security_key = bases.security_key and {{ in_force('bases', 'subjects.data_date') }}
left join prices on subjects.security_key = prices.security_key and subjects.data_date = prices.date
left join rates on listings.currency = rates.currency and subjects.data_date = rates.date
