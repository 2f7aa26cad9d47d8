with

events as (select * from {{ ref('stg_corporate_events') }}),
effects as (select * from {{ ref('int_effective_dates') }}),
securities as (select * from {{ ref('int_securities') }}),
listings as (select * from {{ ref('int_listings') }}),
closes as (select * from {{ ref('int_closes') }}),
rates as (select * from {{ ref('int_currency_rates') }}),

-- While the source is suspended, the new shares can split before they are delivered.
later_splits as (
    select events.security_id, events.stated_date, events.related_security_id, product(splits.ratio) as ratio
    from events
    inner join effects on events.security_id = effects.security_id and events.stated_date = effects.stated_date
    inner join events as splits
        on
            events.related_security_id = splits.security_id
            and splits.stated_date between events.stated_date + 1 and effects.effective_date
    where events.event_type = 'spin_off' and splits.event_type = 'split'
    group by events.security_id, events.stated_date, events.related_security_id
),

spin_offs as (
    select events.* replace (events.ratio * coalesce(later_splits.ratio, 1) as ratio)
    from events
    left join later_splits using (security_id, stated_date, related_security_id)
    where events.event_type = 'spin_off'
)

select
    effects.security_key,
    children.security_key as child_key,
    spin_offs.stated_date,
    effects.effective_date,
    spin_offs.ratio,
    effects.close,
    closes.close as child_close,
    [effects.currency, listings.currency] as currencies,
    -- What the new shares are worth for each share held, in the units that the source is quoted in.
    {{ convert(
        'spin_offs.ratio * closes.close * (effects.units_per_major / listings.units_per_major)',
        'listings.currency', 'child_rates.spot', 'effects.currency', 'source_rates.spot'
    ) }} as distribution,
    spin_offs.source_file,
    spin_offs.source_line
from spin_offs
inner join effects on spin_offs.security_id = effects.security_id and spin_offs.stated_date = effects.stated_date
inner join securities as children on spin_offs.related_security_id = children.security_id
inner join listings
    on children.security_key = listings.security_key and {{ in_force('listings', 'effects.effective_date') }}
left join closes on children.security_key = closes.security_key and effects.effective_date = closes.date
left join rates as source_rates
    on effects.currency = source_rates.currency and effects.effective_date = source_rates.date
left join rates as child_rates
    on listings.currency = child_rates.currency and effects.effective_date = child_rates.date
