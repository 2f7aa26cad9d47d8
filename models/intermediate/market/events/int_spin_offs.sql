with

events as (select * from {{ ref('stg_corporate_events') }}),
effects as (select * from {{ ref('int_effective_dates') }}),
securities as (select * from {{ ref('int_securities') }}),
listings as (select * from {{ ref('int_listings') }}),
closes as (select * from {{ ref('int_closes') }}),
rates as (select * from {{ ref('int_currency_rates') }})

select
    effects.security_key,
    children.security_key as child_key,
    events.stated_date,
    effects.effective_date,
    events.ratio,
    effects.close,
    closes.close as child_close,
    [effects.currency, listings.currency] as currencies,
    -- What the new shares are worth for each share held, in the units that the source is quoted in.
    {{ convert(
        'events.ratio * closes.close * (effects.units_per_major / listings.units_per_major)',
        'listings.currency', 'child_rates.spot', 'effects.currency', 'source_rates.spot'
    ) }} as distribution,
    events.source_file,
    events.source_line
from events
inner join effects on events.security_id = effects.security_id and events.stated_date = effects.stated_date
inner join securities as children on events.related_security_id = children.security_id
inner join {{ listing_on('children.security_key', 'effects.effective_date') }}
left join closes on children.security_key = closes.security_key and effects.effective_date = closes.date
left join rates as source_rates
    on effects.currency = source_rates.currency and effects.effective_date = source_rates.date
left join rates as child_rates
    on listings.currency = child_rates.currency and effects.effective_date = child_rates.date
where events.event_type = 'spin_off'
