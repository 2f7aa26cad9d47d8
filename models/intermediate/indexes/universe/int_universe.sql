-- Book, section 2.1: the universe is the parent's members after the close of the review date.
--
--     parent weight = float shares * price in US dollars / the sum of that over the universe

with

scheduled as (
    select distinct parent_id, review_date, pricing_date from {{ ref('int_scheduled_reviews') }}
    where not is_displaced
),

spells as (select * from {{ ref('int_parent_spells') }}),
securities as (select * from {{ ref('int_securities') }}),
ids as (select * from {{ ref('int_security_ids') }}),
listings as (select * from {{ ref('int_listings') }}),
traits as (select * from {{ ref('int_security_traits') }}),
prices as (select * from {{ ref('int_daily_prices') }}),
share_counts as (select * from {{ ref('int_share_counts') }}),
rates as (select * from {{ ref('int_currency_rates') }}),

listed as (
    select
        scheduled.parent_id,
        scheduled.review_date,
        scheduled.pricing_date,
        spells.security_key
    from scheduled
    inner join spells on scheduled.parent_id = spells.parent_id and {{ in_force('spells', 'scheduled.review_date') }}
),

-- A suspended member stays eligible at its last price.
members as (
    select
        listed.*,
        ids.security_id,
        securities.security_id as first_id,
        listings.currency,
        prices.close_date,
        share_counts.float_shares,
        prices.price / listings.units_per_major / rates.spot as price_usd
    from listed
    inner join securities
        on listed.security_key = securities.security_key and listed.pricing_date < securities.exit_date
    inner join prices on listed.security_key = prices.security_key and listed.pricing_date = prices.date
    inner join share_counts
        on listed.security_key = share_counts.security_key and {{ in_force('share_counts', 'listed.pricing_date') }}
    inner join ids on listed.security_key = ids.security_key and {{ in_force('ids', 'listed.review_date') }}
    inner join listings
        on listed.security_key = listings.security_key and {{ in_force('listings', 'listed.pricing_date') }}
    left join rates on listings.currency = rates.currency and listed.pricing_date = rates.date
    where share_counts.float_shares is not null
)

select
    members.*,
    traits.issuer_id,
    traits.country,
    traits.gics_sector,
    traits.sector_group,
    members.float_shares * members.price_usd / sum(members.float_shares * members.price_usd) over (
        partition by members.parent_id, members.review_date
    ) as parent_weight
from members
inner join traits on members.security_key = traits.security_key and {{ in_force('traits', 'members.pricing_date') }}
