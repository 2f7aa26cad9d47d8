with

changes as (select * from {{ ref('int_index_changes') }}),
lots as (select * from {{ ref('int_index_lots') }}),
listings as (select * from {{ ref('int_listings') }}),
bases as (select * from {{ ref('int_share_bases') }}),
prices as (select * from {{ ref('int_daily_prices') }}),
rates as (select * from {{ ref('int_currency_rates') }}),

-- A merger has a change for each of its acquirers.
causes as (
    select index_id, review_date, date, security_key, min(cause) as cause from changes
    where cause in ('parent_deletion', 'exclusion', 'merger', 'delisting')
    group by index_id, review_date, date, security_key
),

-- What leaves includes the shares that a spin-off or a merger brought at the same close.
leaving as (
    select index_id, causes.date, security_key, causes.cause, sum(lots.units) as units
    from causes
    inner join lots using (index_id, review_date, security_key)
    where lots.valid_to = causes.date
    group by index_id, causes.date, security_key, causes.cause
),

converted as (
    select distinct index_id, date, related_key as security_key from changes
    where cause = 'acquisition'
)

-- A holding that a merger turns into the acquirer's shares is not sold.
select
    index_id,
    date,
    security_key,
    leaving.cause,
    converted.security_key is not null as is_converted,
    prices.price,
    listings.quote_currency as currency,
    rates.spot * listings.units_per_major as fx_rate,
    if(is_converted, 0, leaving.units * bases.effective_basis * prices.price / fx_rate) as sold_value
from leaving
left join converted using (index_id, date, security_key)
inner join prices using (security_key, date)
inner join listings using (security_key)
inner join bases using (security_key)
inner join rates using (currency, date)
where {{ in_force('listings', 'date') }} and {{ in_force('bases', 'date') }}
