with

events as (select * from {{ ref('stg_corporate_events') }}),
effects as (select * from {{ ref('int_effective_dates') }}),
securities as (select * from {{ ref('int_securities') }}),
closes as (select * from {{ ref('int_closes') }}),
rates as (select * from {{ ref('int_currency_rates') }})

select
    sources.security_key,
    children.security_key as child_key,
    effects.effective_date,
    events.ratio,
    effects.close,
    closes.close as child_close,
    -- What the new shares are worth for each share held, in the units that the source is quoted in.
    {{ convert(
        'events.ratio * closes.close * (sources.units_per_major / children.units_per_major)',
        'children.currency', 'child_rates.spot', 'sources.currency', 'source_rates.spot'
    ) }} as distribution,
    events.source_file,
    events.source_line
from events
inner join effects on events.security_id = effects.security_id and events.ex_date = effects.ex_date
inner join securities as sources on events.security_id = sources.security_id
inner join securities as children on events.related_security_id = children.security_id
left join closes on children.security_key = closes.security_key and effects.effective_date = closes.date
left join rates as source_rates
    on sources.currency = source_rates.currency and effects.effective_date = source_rates.date
left join rates as child_rates
    on children.currency = child_rates.currency and effects.effective_date = child_rates.date
where events.event_type = 'spin_off'
