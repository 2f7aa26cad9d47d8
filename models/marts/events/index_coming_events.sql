with

holdings as (select * from {{ ref('int_last_holdings') }}),
announced as (select * from {{ ref('int_coming_events') }}),
indexes as (select * from {{ ref('int_indexes') }}),
spells as (select * from {{ ref('int_parent_spells') }}),
exclusions as (select * from {{ ref('int_exclusions') }}),
securities as (select * from {{ ref('int_securities') }}),
ids as (select * from {{ ref('int_security_ids') }}),
span as (select * from {{ ref('int_market_span') }}),

levels as (
    select * from {{ ref('int_levels') }}
    where return_type = 'price' and currency <> 'LOCAL' and date = (select span.last_date from span)
),

-- The parent's deletions do not touch a given index.
departures as (
    select indexes.index_id, spells.security_key, spells.valid_to as date, 'parent_deletion' as event_type
    from spells
    inner join indexes on spells.parent_id = indexes.parent_id and indexes.method <> 'given'
    union all
    select index_id, security_key, valid_from, 'exclusion' from exclusions
),

events as (
    select holdings.*, announced.* exclude (security_key)
    from holdings
    inner join announced using (security_key)
    union all by name
    -- A holding can leave for each cause only once, and not after it has merged or delisted.
    select holdings.*, departures.event_type, min(departures.date) as date, min(departures.date) as stated_date
    from holdings
    inner join departures using (index_id, security_key)
    inner join securities using (security_key)
    where departures.date > holdings.last_date and departures.date < securities.exit_date
    group by all
)

select
    events.index_id,
    events.date,
    ids.security_id,
    events.event_type,
    events.stated_date,
    events.related_security_id,
    events.ratio,
    events.price,
    events.amount,
    events.currency,
    events.weight,
    events.shares as index_shares,
    levels.level * events.weight * events.part_of_price as index_points
from events
inner join ids on events.security_key = ids.security_key and {{ in_force('ids', 'events.last_date') }}
left join levels on events.index_id = levels.index_id
