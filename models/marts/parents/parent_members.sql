with

positions as (select * from {{ ref('int_parent_positions') }}),
ids as (select * from {{ ref('int_security_ids') }}),
span as (select * from {{ ref('int_market_span') }}),

spells as (
    {{ unbroken_spells('positions') }}
),

-- A change of id is no exit, but each id has its own row, as in parent_constituents.
named as (
    select
        spells.parent_id,
        ids.security_id,
        greatest(spells.valid_from, ids.valid_from) as start_date,
        least(spells.valid_to, ids.valid_to) as end_date
    from spells
    inner join ids on spells.security_key = ids.security_key and {{ overlap('spells', 'ids') }}
)

select
    named.parent_id,
    named.security_id,
    named.start_date,
    if(named.end_date <= span.last_date, named.end_date, null) as end_date
from named
inner join span on named.start_date <= span.last_date
