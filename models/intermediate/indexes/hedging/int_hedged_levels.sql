with recursive

terms as (select * from {{ ref('int_hedge_terms') }}),
official as not materialized (select * from {{ ref('int_official_levels') }}),
starts as (select * from {{ ref('int_starts') }}),

-- With `since`, a hedge goes on from a roll up to which all of its levels are official.
locked as (
    select index_id, return_type, currency, terms.base_date, terms.roll_date, official.date, official.level
    from terms
    semi join starts on terms.index_id = starts.index_id and terms.roll_date = starts.built_from
    inner join official using (index_id, return_type, currency)
    where
        terms.date = terms.roll_date
        and terms.date > terms.base_date
        and official.date between terms.base_date and terms.date
),

marked as (
    select
        terms.*,
        official.level as official_level,
        if(official.level is null, null, { 'level': official.level, 'growth': growth, 'impact': impact }) as mark,
        min(if(official.level is null, null, roll_date)) over (partition by index_id, return_type) as first_marked_roll
    from terms
    left join official using (index_id, return_type, currency, date)
),

-- A day's anchor is the latest official day of its month's hedge or, before any, the very first.
days as (
    select
        * exclude (mark),
        coalesce(
            last_value(mark ignore nulls) over period,
            if(roll_date = first_marked_roll, first_value(mark ignore nulls) over whole_period, null)
        ) as anchor
    from marked
    window
        period as (partition by index_id, return_type, roll_date order by date),
        whole_period as (period rows between unbounded preceding and unbounded following)
),

stepped as materialized (
    select
        *,
        lag({ 'growth': growth, 'impact': impact, 'anchor': anchor }) over period as day_before
    from days
    window period as (partition by index_id, return_type, roll_date order by date)
),

period_ends as materialized (
    select * from stepped
    where date = next_roll_date
),

-- Each month's hedge starts from the published levels of its roll and of the day before.
rolls as (
    select
        index_id,
        return_type,
        roll_date,
        cast(1000 as double) as roll_level,
        cast(1000 as double) as sizing_level
    from terms
    where date = base_date
    union all
    select
        index_id,
        return_type,
        roll_date,
        arg_max(level, date) as roll_level,
        arg_max(level, date) filter (where date < roll_date) as sizing_level
    from locked
    group by index_id, return_type, roll_date
    union all
    select
        index_id,
        return_type,
        period_ends.next_roll_date as roll_date,
        {{ anchored_hedged_level('rolls', 'period_ends') }} as roll_level,
        {{ anchored_hedged_level('rolls', 'period_ends.day_before') }} as sizing_level
    from rolls
    inner join period_ends using (index_id, return_type, roll_date)
),

levels as (
    select
        stepped.*,
        {{ hedged_level('rolls', 'stepped') }} as formula_level,
        {{ divide('formula_level', hedged_level('rolls', 'stepped.day_before')) }} - 1 as computed_return,
        {{ anchored_hedged_level('rolls', 'stepped') }} as level
    from stepped
    inner join rolls using (index_id, return_type, roll_date)
),

-- The months before the first official day take that day's scale.
first_scales as (
    select index_id, return_type, any_value({{ divide('level', 'formula_level') }}) as scale
    from levels
    where roll_date = first_marked_roll and date = roll_date
    group by index_id, return_type
)

select
    index_id,
    levels.date,
    return_type,
    levels.currency,
    levels.base_date,
    levels.computed_return,
    coalesce(
        levels.official_level,
        levels.level * coalesce(if(levels.roll_date < levels.first_marked_roll, first_scales.scale, null), 1)
    ) as level
from levels
left join first_scales using (index_id, return_type)
where levels.date > levels.roll_date or levels.date = levels.base_date

union all
select index_id, date, return_type, currency, base_date, null, level from locked
