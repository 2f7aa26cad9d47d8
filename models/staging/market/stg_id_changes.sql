with recursive

changes as (
    select security_id, related_security_id, {{ on_business_day('date') }} as date
    from {{ input_table('corporate_events') }}
    where event_type = 'id_change'
),

-- Each change comes after the one before, so even ids that form a cycle end.
chains as (
    select security_id as first_id, security_id, {{ beginning_of_time() }} as valid_from
    from changes
    where security_id not in (select changes.related_security_id from changes)
    union distinct
    select chains.first_id, changes.related_security_id as security_id, changes.date as valid_from
    from chains
    inner join changes on chains.security_id = changes.security_id and chains.valid_from < changes.date
),

last_closes as (
    select changes.related_security_id as security_id
    from changes
    semi join
        {{ input_table('prices') }} as prices
        on changes.security_id = prices.security_id and changes.date = prices.date
),

own_closes as materialized (
    select prices.security_id, prices.date, prices.close
    from {{ input_table('prices') }} as prices
    semi join chains on prices.security_id = chains.security_id
),

-- Rows under a new id from before the change repeat the security's history, unless the id was then another's.
taken_over as (
    select changes.related_security_id as security_id
    from changes
    inner join own_closes as own on changes.security_id = own.security_id and changes.date > own.date
    inner join own_closes as other on changes.related_security_id = other.security_id and own.date = other.date
    group by changes.related_security_id
    having median(abs(other.close - own.close) / own.close) > 0.02
    union distinct
    select changes.related_security_id
    from changes
    inner join {{ input_table('corporate_events') }} as events on changes.related_security_id = events.security_id
    where events.event_type in ('merger', 'delisting') and events.date < changes.date
)

select
    chains.*,
    {{ until_next('valid_from', 'first_id') }} as valid_to,
    -- The close of the day of the change is the old id's, if it has one.
    if(security_id in (from last_closes), {{ add_business_days('valid_from', 1) }}, valid_from) as first_own_day,
    security_id in (from taken_over) as was_anothers,
    if(security_id in (from taken_over), valid_from, {{ beginning_of_time() }}) as rows_from
from chains
