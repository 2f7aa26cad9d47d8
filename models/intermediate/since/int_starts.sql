-- A run with `since`, step 2: the day from which each index, hedge and parent is built.
--
--     latest start = the earliest of: since, the end of its unbroken official levels, and what is built on it
--     start = the last official review on or before that. For a hedge it is the last month end
--
-- What has no such day after its first is built whole. Derived indexes and blends need only levels, and those are
-- always whole, so they ask for nothing.

with

since as (select * from {{ ref('stg_since') }}),
definitions as (select * from {{ ref('int_definitions') }}),
named_parents as (select * from {{ ref('int_named_parents') }}),
hedged as (select * from {{ ref('stg_hedged_indexes') }}),
locked as (select * from {{ ref('int_locked_spans') }}),
span as (select * from {{ ref('int_market_span') }}),

listed_reviews as (
    select index_id, review_date from {{ ref('stg_official_constituents') }} cross join since
    union distinct
    select parent_id, review_date from {{ ref('stg_official_parent_selections') }} cross join since
),

official as (
    select
        reviews.index_id,
        reviews.review_date,
        lag(reviews.review_date) over (partition by reviews.index_id order by reviews.review_date) as previous_date
    from listed_reviews as reviews
    inner join span on reviews.review_date <= span.last_date
),

-- An index begins with its first official review. A parent is taken to begin with its official levels, and
-- int_start_refusals stops the run if it turns out to begin before them.
unhedged as (
    select
        index_id,
        'index' as kind,
        parent_id,
        first_review_date,
        (
            select min(official.review_date) from official
            where official.index_id = definitions.index_id
        ) as first_date
    from definitions
    where enabled and (method = 'given' or parent_id in (select named_parents.parent_id from named_parents))
    union all by name
    select
        parent_id as index_id,
        if(bool_or(is_built), 'built parent', 'parent') as kind,
        (
            select min(locked.first_date) from locked
            where locked.index_id = named_parents.parent_id
        ) as first_date
    from named_parents
    group by parent_id
),

series as (
    select
        listed.*,
        since.since,
        locked.last_date as locked_until,
        coalesce(locked_until, {{ beginning_of_time() }}) as own_limit
    from (
        select * from unhedged
        union all by name
        select hedged.index_id, 'hedge' as kind, hedged.underlying_index_id, unhedged.first_date
        from hedged
        inner join unhedged on hedged.underlying_index_id = unhedged.index_id
    ) as listed
    cross join since
    left join locked
        on listed.index_id = locked.index_id and listed.first_date between locked.first_date and locked.last_date
),

-- A month's hedge is sized on the levels of its roll and of the day before, so it starts at a roll.
hedges as (
    select
        *,
        {{ last_business_day_of_month(months_before(next_business_day('locked_until'), 1)) }} as last_roll,
        if(last_roll > first_date, last_roll, null) as built_from,
        coalesce(built_from, {{ beginning_of_time() }}) as needed_from
    from series
    where kind = 'hedge'
),

index_limits as (
    select series.*, least(series.own_limit, hedges.needed_from) as latest_start, hedges.index_id as earliest_user
    from series
    left join hedges on series.index_id = hedges.underlying_index_id
    where series.kind = 'index'
    qualify row_number() over (partition by series.index_id order by hedges.needed_from, hedges.index_id) = 1
),

-- The review before the start is its lead-in. It is not published, and only says what the index held until the start.
indexes as (
    select
        index_limits.*,
        official.previous_date as lead_in_date,
        if(lead_in_date is null, null, official.review_date) as built_from,
        coalesce(built_from, first_date, first_review_date, {{ beginning_of_time() }}) as needed_from
    from index_limits
    asof left join official on index_limits.index_id = official.index_id and latest_start >= official.review_date
),

parent_limits as (
    select series.*, least(series.own_limit, users.needed_from) as latest_start, users.index_id as earliest_user
    from series
    left join (
        select index_id, parent_id, needed_from from indexes
        union all
        select index_id, underlying_index_id, needed_from from hedges
    ) as users
        on series.index_id = users.parent_id
    where series.kind in ('parent', 'built parent')
    qualify row_number() over (partition by series.index_id order by users.needed_from, users.index_id) = 1
),

-- A parent that is supplied as a list has no reviews, and can start on any day.
parents as (
    select
        parent_limits.*,
        if(kind = 'parent', {{ business_day_on_or_before('latest_start') }}, official.review_date) as last_day,
        if(last_day > first_date, last_day, null) as built_from,
        coalesce(built_from, {{ beginning_of_time() }}) as needed_from
    from parent_limits
    asof left join official on parent_limits.index_id = official.index_id and latest_start >= official.review_date
)

select
    starts.index_id,
    starts.kind,
    starts.first_date,
    starts.locked_until,
    starts.built_from,
    starts.lead_in_date,
    least(starts.needed_from, span.last_date) as needed_from,
    if(starts.latest_start < starts.own_limit, starts.earliest_user, null) as needed_by,
    (
        select max(official.review_date) from official
        where official.index_id = starts.index_id and official.review_date <= starts.since
    ) as last_official_date
from (
    select * from indexes
    union all by name
    select * from parents
    union all by name
    select * from hedges
) as starts
cross join span
