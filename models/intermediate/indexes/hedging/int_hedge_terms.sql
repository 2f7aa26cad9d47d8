with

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
        hedgeable.index_id,
        hedgeable.home_currency as currency,
        hedgeable.roll_date,
        hedgeable.next_roll_date,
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
    where levels.currency <> 'LOCAL'
),

daily_impacts as (
    select
        index_id,
        date,
        sum(impact) as impact
    from impacts
    group by index_id, date
)

-- A hedged level is the level at the roll times `growth`, plus the level on the sizing day times `impact`.
select
    unhedged.* exclude (level),
    coalesce({{ divide('unhedged.level', 'first_value(unhedged.level) over period') }}, 1) as growth,
    if(unhedged.date = unhedged.roll_date, 0, coalesce(daily_impacts.impact, 0)) as impact
from unhedged
left join daily_impacts on unhedged.index_id = daily_impacts.index_id and unhedged.date = daily_impacts.date
window period as (partition by unhedged.index_id, unhedged.return_type, unhedged.roll_date order by unhedged.date)
