with

lots as (select * from {{ ref('int_index_lots') }}),
adjustments as (select * from {{ ref('int_price_adjustments') }}),
transfers as (select * from {{ ref('int_transfers') }}),
events as (select * from {{ ref('stg_corporate_events') }}),
securities as (select * from {{ ref('int_securities') }}),
exclusions as (select * from {{ ref('int_exclusions') }}),
ids as (select * from {{ ref('int_security_ids') }}),
span as (select * from {{ ref('int_market_span') }}),

exits as (
    select
        securities.security_key,
        events.ex_date as date,
        events.event_type,
        acquirers.security_key as acquirer_key
    from events
    inner join securities on events.security_id = securities.security_id and events.ex_date = securities.exit_date
    left join securities as acquirers on events.related_security_id = acquirers.security_id
    where events.is_exit
),

changes as (
    -- A price adjustment on shares that were held into the day.
    select
        lots.index_id,
        lots.review_date,
        adjustments.date,
        lots.security_key,
        adjustments.event_type as cause,
        transfers.to_key as related_key
    from lots
    inner join adjustments
        on lots.security_key = adjustments.security_key and {{ in_force('lots', 'adjustments.date - 1') }}
    left join transfers
        on
            adjustments.security_key = transfers.from_key
            and adjustments.date = transfers.date
            and adjustments.event_type = transfers.event_type
    where adjustments.date <= lots.end_date

    union distinct

    -- Shares that arrive from a spin-off or a merger.
    select
        lots.index_id,
        lots.review_date,
        lots.valid_from as date,
        lots.security_key,
        if(lots.cause = 'spin_off', 'spun_off', 'acquisition') as cause,
        lots.from_key as related_key
    from lots
    where lots.cause <> 'review'

    union distinct

    select lots.index_id, lots.review_date, ids.valid_to, lots.security_key, 'id_change', lots.security_key
    from lots
    inner join ids on lots.security_key = ids.security_key and {{ in_force('lots', 'ids.valid_to - 1') }}
    inner join span on ids.valid_to <= least(lots.end_date, span.last_date)

    union distinct
    -- A security that leaves.
    select
        lots.index_id,
        lots.review_date,
        lots.valid_to as date,
        lots.security_key,
        coalesce(exits.event_type, if(exclusions.index_id is null, 'parent_deletion', 'exclusion')) as cause,
        exits.acquirer_key as related_key
    from lots
    cross join span
    left join exits on lots.security_key = exits.security_key and lots.valid_to = exits.date
    left join exclusions
        on
            lots.index_id = exclusions.index_id
            and lots.security_key = exclusions.security_key
            and {{ in_force('exclusions', 'lots.valid_to') }}
    where lots.valid_to <= least(lots.end_date, span.last_date)
)

select * from changes
