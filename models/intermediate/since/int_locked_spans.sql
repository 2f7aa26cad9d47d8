-- A run with `since`, step 1: the unbroken spans of days, up to that date, whose levels are all official.
--
-- Only such days can be left out, since their levels are the same whether or not the holdings behind them are built.

with

since as (select * from {{ ref('stg_since') }}),
levels as (select * from {{ ref('stg_official_levels') }}),
hedged as (select index_id, true as is_hedged from {{ ref('stg_hedged_indexes') }}),
span as (select * from {{ ref('int_market_span') }}),
base as (select * from {{ ref('int_base_currency') }}),

-- A hedged index has three return types in one currency. An index or a parent has them in two. The rest follow.
days as (
    select index_id, levels.date
    from levels
    inner join since on levels.date <= since.since
    inner join span on levels.date <= span.last_date
    cross join base
    left join hedged using (index_id)
    where levels.date = levels.stated_date and (hedged.is_hedged or levels.currency in (base.currency, 'LOCAL'))
    group by index_id, levels.date, hedged.is_hedged
    having count(*) = if(hedged.is_hedged, 3, 6)
),

numbered as (
    select
        *,
        {{ business_days_between(beginning_of_time(), 'date') }}
        - row_number() over (partition by index_id order by date) as days_skipped
    from days
)

select index_id, min(date) as first_date, max(date) as last_date
from numbered
group by index_id, days_skipped
