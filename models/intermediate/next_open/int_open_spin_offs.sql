with

last_prices as (select * from {{ ref('int_last_prices') }}),

events as (
    select * from {{ ref('int_announced_events') }}
    where is_at_open
),

-- The new security may split at the same open. Its last price does not show that yet, and nor does the ratio of a
-- spin-off with an earlier ex-date.
spin_offs as (
    select
        events.security_key,
        events.stated_date,
        events.related_key as child_key,
        events.quoted_value as stated_price,
        events.ratio * coalesce(product(splits.ratio) filter (where splits.stated_date > events.stated_date), 1)
            as new_shares,
        coalesce(product(splits.ratio), 1) as child_split
    from events
    left join events as splits on events.related_key = splits.security_key and splits.event_type = 'split'
    where events.event_type = 'spin_off'
    group by events.security_key, events.stated_date, events.related_key, events.quoted_value, events.ratio
)

select
    spin_offs.* exclude (stated_price, child_split),
    coalesce(spin_offs.stated_price, children.price / spin_offs.child_split, 0) as child_price,
    {{ convert(
        'spin_offs.new_shares * child_price',
        'children.currency', 'children.fx_rate', 'sources.currency', 'sources.fx_rate'
    ) }} as distribution
from spin_offs
inner join last_prices as sources on spin_offs.security_key = sources.security_key
inner join last_prices as children on spin_offs.child_key = children.security_key
