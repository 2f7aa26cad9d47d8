-- A parent built by rule, step 2: the floors on liquidity, float and time since listing.
--
--     eligible = every figure >= its floor, or for a current member >= its floor * member_relief
--
-- A missing figure fails. Only int_parent_selection knows who the current members are, so both cases are given.

with

candidates as (select * from {{ ref('int_parent_candidates') }}),
floors as (select * from {{ ref('int_parent_floors') }}),

figures as (
    select parent_id, review_date, security_key, descriptor, value
    from candidates unpivot include nulls (value for descriptor in ({{ parent_descriptors() | join(', ') }}))
),

compared as (
    select
        figures.*,
        floors.floor,
        coalesce({{ exact('figures.value - floors.minimum') }} < 0, true) as fails_if_new,
        coalesce({{ exact('figures.value - floors.member_minimum') }} < 0, true) as fails_if_held
    from figures
    inner join floors using (parent_id, descriptor)
    where fails_if_new or fails_if_held
),

failures as (
    select
        parent_id,
        review_date,
        security_key,
        string_agg(floor, ' ' order by floor) filter (where fails_if_new) as fails_if_new,
        string_agg(floor, ' ' order by floor) filter (where fails_if_held) as fails_if_held
    from compared
    group by parent_id, review_date, security_key
)

-- A halted member is eligible whatever the floors say. A halted security that is no member is not even a candidate.
select
    candidates.*,
    failures.fails_if_new as failed_floors_if_new,
    if(candidates.is_halted, null, failures.fails_if_held) as failed_floors_if_held
from candidates
left join failures using (parent_id, review_date, security_key)
