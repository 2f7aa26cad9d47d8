with

offers as (select * from {{ ref('stg_tender_offers') }}),
running as (select * from {{ ref('int_running_terms') }}),
securities as (select * from {{ ref('int_securities') }}),
traits as (select * from {{ ref('int_security_traits') }}),
currencies as (select * from {{ ref('stg_currencies') }}),
effects as (select * from {{ ref('int_effective_dates') }}),
rates as (select * from {{ ref('int_currency_rates') }}),

-- The previous price does not yet reflect what went ex earlier and takes effect with the offer.
waiting as (
    select security_key, effective_date, min(stated_date) as first_date from effects
    group by security_key, effective_date
),

dated as (
    select
        offers.*,
        securities.security_key,
        effects.currency,
        currencies.major_currency as bid_currency,
        case offers.offer_type
            when 'fixed_price' then offers.offer_price
            when 'dutch_auction' then offers.final_price
        end * (effects.units_per_major / currencies.units_per_major) as bid,
        effects.effective_date,
        {{ add_business_days('effects.effective_date', -1) }} as cum_date,
        effects.close,
        {{ carried_past('effects.previous_close', 'at_close', 'at_offer') }} as previous_close,
        results.effective_date as result_date,
        results.close as result_close
    from offers
    inner join securities on offers.security_id = securities.security_id
    inner join traits on securities.security_key = traits.security_key and {{ in_force('traits', 'offers.ex_date') }}
    inner join currencies on coalesce(offers.offer_currency, traits.quote_currency) = currencies.currency
    left join effects on securities.security_key = effects.security_key and offers.stated_date = effects.stated_date
    left join waiting on effects.security_key = waiting.security_key and effects.effective_date = waiting.effective_date
    left join running as at_close
        on securities.security_key = at_close.security_key and {{ in_force('at_close', 'waiting.first_date - 1') }}
    left join running as at_offer
        on securities.security_key = at_offer.security_key and {{ in_force('at_offer', 'offers.stated_date - 1') }}
    left join effects as results
        on securities.security_key = results.security_key and offers.result_due_date = results.stated_date
),

-- The offer price is converted at the FX of the day that it is compared on.
converted as (
    select
        dated.*,
        {{ convert('dated.bid', 'dated.bid_currency', 'cum_bid.spot', 'dated.currency', 'cum_own.spot') }} as cum_offer,
        {{ convert('dated.bid', 'dated.bid_currency', 'ex_bid.spot', 'dated.currency', 'ex_own.spot') }} as ex_offer
    from dated
    left join rates as cum_bid on dated.bid_currency = cum_bid.currency and dated.cum_date = cum_bid.date
    left join rates as cum_own on dated.currency = cum_own.currency and dated.cum_date = cum_own.date
    left join rates as ex_bid on dated.bid_currency = ex_bid.currency and dated.effective_date = ex_bid.date
    left join rates as ex_own on dated.currency = ex_own.currency and dated.effective_date = ex_own.date
)

select
    security_key,
    ex_date,
    stated_date,
    offer_type,
    currency,
    bid_currency,
    cum_date,
    effective_date,
    result_due_date,
    result_date,
    close,
    result_close,
    tax_per_share,
    sought_fraction,
    ex_offer as offer_price,
    bid is not null and previous_close is not null as is_priced,
    {{ divide('cum_offer', 'previous_close') }} - 1 as premium,
    {{ at_most_one('sought_fraction / (1 - non_participating_fraction)') }} as minimum_entitlement,
    {{ final_proration() }} as final_proration,
    source_file,
    source_line
from converted
