-- A derived index, step 1: its underlying's level on each business day, in the derived index's currency.
--
--     U = the underlying's level, converted at that day's spot rate
--     r = U / U the day before - 1
--     c = the short rate of the day before * calendar days since then / 360

-- depends_on: {{ ref('int_derived_rule_refusals') }}

with

derived as (select * from {{ ref('int_derived_indexes') }}),
rates as (select * from {{ ref('int_currency_rates') }}),

series as not materialized (
    select index_id as underlying_id, return_type, date, level from {{ ref('int_levels') }}
    where currency <> 'LOCAL'
    union all
    select index_id, return_type, date, level from {{ ref('int_hedged_levels') }}
    union all
    select blend_id, return_type, date, level from {{ ref('blend_levels') }}
    union all
    select series_id, return_type, date, level from {{ ref('int_external_days') }}
),

converted as (
    select
        derived.index_id,
        series.date,
        {{ convert('series.level', 'derived.underlying_currency', 'theirs.spot', 'derived.currency', 'own.spot') }}
            as underlying_level,
        own.short_rate
    from series
    inner join derived on series.underlying_id = derived.underlying_id and series.return_type = derived.return_type
    left join rates as theirs on derived.underlying_currency = theirs.currency and series.date = theirs.date
    left join rates as own on derived.currency = own.currency and series.date = own.date
)

-- An underlying that has fallen to 0 earns nothing more.
select
    index_id,
    date,
    row_number() over history - 1 as day_number,
    underlying_level,
    if(lag(underlying_level) over history = 0, 0, underlying_level / lag(underlying_level) over history - 1)
        as underlying_return,
    date - lag(date) over history as days,
    lag(short_rate) over history * days / 360 as cash_return
from converted
window history as (partition by index_id order by date)
