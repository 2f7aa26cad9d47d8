-- A derived index, step 3: its level.
--
--     level = the level before * growth - points
--     growth = 1 + R - decrement * days / day_count
--     points = decrement_points * days / day_count
--
-- That needs no recursion. If G is the product of the growths since a starting level, then
--
--     level = G * (the starting level - the sum of each day's points / that day's G)

with

derived as (select * exclude (base_date) from {{ ref('int_derived_indexes') }}),
spans as (select * from {{ ref('int_derived_spans') }}),
returns as (select * from {{ ref('int_derived_returns') }}),
official as (select * from {{ ref('int_official_levels') }}),

days as (
    select
        index_id,
        returns.date,
        greatest(1 + returns.daily_return - derived.decrement * returns.days / derived.day_count, 0) as growth,
        derived.decrement_points * returns.days / derived.day_count as points
    from returns
    inner join derived using (index_id)
    union all by name
    select index_id, spans.base_date as date, derived.base_value
    from spans
    inner join derived using (index_id)
    where spans.base_date <= spans.last_date
),

-- The index starts from its base value, and starts again from each official level.
runs as (
    select
        days.*,
        coalesce(official.level, days.base_value) as starting_level,
        count(starting_level) over (partition by index_id order by date) as run
    from days
    left join official using (index_id, date)
),

compounded as (
    select
        *,
        product(if(starting_level is null, growth, 1)) over (partition by index_id, run order by date) as total_growth
    from runs
),

unfloored as (
    select
        *,
        total_growth * sum(coalesce(starting_level, -{{ divide('points', 'total_growth') }})) over this_run as any_level
    from compounded
    window this_run as (partition by index_id, run order by date)
),

-- A level that would be 0 or less is 0.
floored as (
    select *, if(min(any_level) over this_run > 0, any_level, 0) as level
    from unfloored
    window this_run as (partition by index_id, run order by date)
)

-- The first such level is the index's last, unless an official level follows.
select
    index_id,
    floored.date,
    derived.return_type,
    derived.currency,
    min(floored.date) over (partition by index_id) as base_date,
    floored.level,
    greatest(floored.growth - {{ divide('floored.points', 'lag(floored.level) over history') }}, 0) - 1
        as computed_return
from floored
inner join derived using (index_id)
window history as (partition by index_id order by floored.date)
qualify
    floored.starting_level is not null
    or lag(floored.level) over history > 0
    or floored.run < max(floored.run) over (partition by index_id)
