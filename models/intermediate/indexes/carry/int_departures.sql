with

indexes as (select * from {{ ref('int_indexes') }}),
positions as (select * from {{ ref('int_parent_positions') }}),
official as (select * from {{ ref('int_official_weights') }}),
exclusions as (select * from {{ ref('int_exclusions') }}),
securities as (select * from {{ ref('int_securities') }}),
transfers as (select * from {{ ref('int_transfers') }}),

carriers as (
    select * from indexes
    where index_id = carry_id
),

-- The parent's deletions do not touch a given index.
members as (
    select carriers.carry_id, positions.*
    from positions
    inner join carriers on positions.parent_id = carriers.parent_id and carriers.method <> 'given'
),

-- The closes at which a security can come in other than by the rules. One that an official review lists is
-- held from after that close, so the next is the first at which it can leave.
arrivals as (
    select carriers.carry_id, transfers.to_key as security_key, transfers.date
    from carriers
    cross join transfers
    union distinct
    select carry_id, security_key, {{ add_business_days('review_date', 1) }} as date from official
),

holdable as (
    select carry_id, security_key from members
    union distinct
    select carry_id, security_key from arrivals
),

departures as (
    -- A parent deletion: a member after the previous close, and not after this one.
    (
        select carry_id, security_key, valid_to as date from members
        except
        select carry_id, security_key, valid_from as date from members
    )

    union distinct
    -- An exclusion: at its start, and whenever the security comes in while it is in force.
    select carriers.carry_id, exclusions.security_key, exclusions.valid_from as date
    from exclusions
    inner join carriers using (index_id)

    union distinct
    select arrivals.*
    from arrivals
    semi join exclusions
        on
            arrivals.carry_id = exclusions.index_id
            and arrivals.security_key = exclusions.security_key
            and {{ in_force('exclusions', 'arrivals.date') }}

    union distinct
    -- A merger or delisting, or else the end of time.
    select holdable.carry_id, holdable.security_key, securities.exit_date as date
    from holdable
    inner join securities on holdable.security_key = securities.security_key
)

-- Shares that are held on a day in this interval leave at the close of departure_date.
select
    carry_id,
    security_key,
    coalesce(lag(date) over (partition by carry_id, security_key order by date) + 1, {{ beginning_of_time() }})
        as valid_from,
    date + 1 as valid_to,
    date as departure_date
from departures
