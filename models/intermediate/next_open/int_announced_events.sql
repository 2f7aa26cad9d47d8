with

events as (select * from {{ ref('stg_corporate_events') }}),
dividends as (select * from {{ ref('stg_dividends') }}),
offers as (select * from {{ ref('stg_tender_offers') }}),
effects as (select * from {{ ref('int_effective_dates') }}),
securities as (select * from {{ ref('int_securities') }}),
traits as (select * from {{ ref('int_security_traits') }}),
last_prices as (select * from {{ ref('int_last_prices') }}),
currencies as (select * from {{ ref('stg_currencies') }}),
rates as (select * from {{ ref('int_currency_rates') }}),
histories as (select * from {{ ref('int_history_starts') }}),

stated as (
    select
        security_id, stated_date, stated_date as due_date, event_type, related_security_id, ratio, price, cash as amount
    from events
    union all by name
    select
        security_id,
        stated_date,
        stated_date as due_date,
        case kind when 'regular' then 'dividend' when 'special' then 'special_dividend' else kind end as event_type,
        amount,
        currency
    from dividends
    union all by name
    select
        security_id,
        stated_date,
        unnest([stated_date, result_due_date]) as due_date,
        unnest(['tender_offer', 'tender_offer_result']) as event_type,
        unnest([sought_fraction, {{ final_proration() }}]) as ratio,
        if(offer_type = 'dutch_auction', final_price, offer_price) as price,
        offer_currency as currency
    from offers
),

-- What went ex during a suspension has not taken effect either, and the next open is its earliest day.
-- Nothing comes after a merger or delisting.
waiting as (
    select
        stated.* exclude (security_id, related_security_id, due_date),
        securities.security_key,
        related.security_key as related_key,
        greatest({{ on_business_day('stated.due_date') }}, last_prices.open_date) as date,
        date = last_prices.open_date as is_at_open,
        -- The price of a spin-off is the new security's. All other terms are in the security's own currency.
        if(stated.event_type = 'spin_off', related.security_key, securities.security_key) as priced_key,
        case stated.event_type
            when 'spin_off' then date
            when 'rights_issue' then stated.stated_date
            else {{ on_business_day('stated.stated_date') }}
        end as currency_date
    from stated
    anti join effects on stated.security_id = effects.security_id and stated.due_date = effects.stated_date
    inner join securities on stated.security_id = securities.security_id
    inner join last_prices on securities.security_key = last_prices.security_key
    anti join histories on securities.security_key = histories.security_key and stated.due_date <= histories.closes_from
    left join securities as related on stated.related_security_id = related.security_id
    where stated.due_date is not null and date <= securities.exit_date
),

-- Payments of one day, kind and currency add up.
terms as (
    select
        waiting.* exclude (amount, currency, currency_date),
        coalesce(waiting.currency, traits.quote_currency) as unit,
        sum(waiting.amount) as amount
    from waiting
    inner join traits on waiting.priced_key = traits.security_key and {{ in_force('traits', 'waiting.currency_date') }}
    group by all
)

select
    terms.* exclude (priced_key, unit),
    if(coalesce(terms.amount, terms.price) is null, null, terms.unit) as currency,
    {{ convert(
        'coalesce(terms.amount, terms.price)',
        'terms.unit', '(currencies.units_per_major * rates.spot)', 'last_prices.currency', 'last_prices.fx_rate'
    ) }} as quoted_value
from terms
inner join last_prices on terms.priced_key = last_prices.security_key
inner join currencies on terms.unit = currencies.currency
left join rates on currencies.major_currency = rates.currency and last_prices.last_date = rates.date
