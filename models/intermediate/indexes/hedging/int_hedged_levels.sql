with recursive

periods as (select * from {{ ref('int_hedge_periods') }}),
impacts as (select * from {{ ref('int_hedge_impacts') }}),
levels as (select * from {{ ref('int_levels') }}),
rates as (select * from {{ ref('int_currency_rates') }}),

-- An index with a currency that cannot be hedged is skipped.
hedgeable as (
    select periods.*
    from periods
    anti join impacts on periods.index_id = impacts.index_id and impacts.impact is null
),

unhedged as (
    select
        hedgeable.*,
        levels.return_type,
        levels.date,
        levels.base_date,
        levels.level * rates.spot as level
    from hedgeable
    inner join levels
        on
            hedgeable.underlying_index_id = levels.index_id
            and levels.date between hedgeable.roll_date and hedgeable.next_roll_date
    inner join rates on hedgeable.home_currency = rates.currency and levels.date = rates.date
    where levels.currency = 'USD'
),

daily_impacts as (
    select
        index_id,
        date,
        sum(impact) as impact
    from impacts
    group by index_id, date
),

-- A hedged level is the level at the roll times `growth`, plus the level on the sizing day times `impact`.
terms as (
    select
        unhedged.*,
        coalesce({{ divide('unhedged.level', 'first_value(unhedged.level) over period') }}, 1) as growth,
        if(unhedged.date = unhedged.roll_date, 0, coalesce(daily_impacts.impact, 0)) as impact
    from unhedged
    left join daily_impacts on unhedged.index_id = daily_impacts.index_id and unhedged.date = daily_impacts.date
    window period as (partition by unhedged.index_id, unhedged.return_type, unhedged.roll_date order by unhedged.date)
),

period_ends as materialized (
    select
        *,
        lag(growth) over period as sizing_growth,
        lag(impact) over period as sizing_impact
    from terms
    window period as (partition by index_id, return_type, roll_date order by date)
    qualify date = next_roll_date
),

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
        period_ends.next_roll_date as roll_date,
        rolls.roll_level * period_ends.growth + rolls.sizing_level * period_ends.impact as roll_level,
        rolls.roll_level * period_ends.sizing_growth + rolls.sizing_level * period_ends.sizing_impact as sizing_level
    from rolls
    inner join period_ends using (index_id, return_type, roll_date)
)

select
    index_id,
    terms.date,
    return_type,
    terms.home_currency as currency,
    rolls.roll_level * terms.growth + rolls.sizing_level * terms.impact as level
from terms
inner join rolls using (index_id, return_type, roll_date)
where terms.date < terms.next_roll_date
