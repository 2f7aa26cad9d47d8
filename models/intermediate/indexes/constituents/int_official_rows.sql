-- depends_on: {{ ref('int_official_refusals') }}

with

reviews as (select * from {{ ref('int_index_reviews') }}),
securities as (select * from {{ ref('int_securities') }}),
listings as (select * from {{ ref('int_listings') }}),
bases as (select * from {{ ref('int_share_bases') }}),
prices as (select * from {{ ref('int_daily_prices') }}),
rates as (select * from {{ ref('int_currency_rates') }}),

-- With `since`, most official reviews are not built. Narrowing them first spares the joins below millions of rows.
stated as materialized (
    select official.*, reviews.carry_id, reviews.pricing_date
    from {{ ref('stg_official_constituents') }} as official
    inner join reviews using (index_id, review_date)
),

priced as (
    select
        stated.*,
        securities.security_key,
        listings.currency,
        prices.price,
        prices.price / listings.units_per_major / rates.spot as price_usd,
        -- The shares of a review that is yet to come are those after any split that falls before it.
        stated.index_shares
        / if(stated.review_date > stated.pricing_date, coming.reflected_splits / bases.effective_splits, 1)
        * price_usd as locked_value,
        coalesce(stated.index_shares * stated.close / listings.units_per_major / rates.spot, locked_value)
            as stated_value
    from stated
    inner join securities on stated.security_id = securities.security_id
    inner join listings
        on securities.security_key = listings.security_key and {{ in_force('listings', 'stated.pricing_date') }}
    left join bases on securities.security_key = bases.security_key and {{ in_force('bases', 'stated.pricing_date') }}
    left join bases as coming
        on securities.security_key = coming.security_key and {{ in_force('coming', 'stated.review_date') }}
    left join prices on securities.security_key = prices.security_key and stated.pricing_date = prices.date
    left join rates on listings.currency = rates.currency and stated.pricing_date = rates.date
)

select
    *,
    {{ divide('stated_value', 'sum(stated_value) over (partition by index_id, review_date)') }} as weight_of_shares
from priced
