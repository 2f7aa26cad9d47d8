with

indexes as (select * from {{ ref('int_built_indexes') }}),
levels as not materialized (select * from {{ ref('index_levels') }}),
blends as (select * from {{ ref('blend_levels') }}),
derived as (select * from {{ ref('int_derived_levels') }}),
underlying as (select * from {{ ref('int_underlying_levels') }}),
rates as (select * from {{ ref('int_currency_rates') }}),

-- An index is compared with its parent, unhedged, in the index's own currency.
series as (
    select
        indexes.index_id,
        indexes.currency,
        levels.return_type,
        levels.date,
        levels.level,
        parents.level * rates.spot as parent_level,
        rates.short_rate
    from indexes
    inner join levels on indexes.index_id = levels.index_id and indexes.currency = levels.currency
    inner join rates on indexes.currency = rates.currency and levels.date = rates.date
    left join levels as parents
        on
            indexes.parent_id = parents.index_id
            and levels.return_type = parents.return_type
            and levels.date = parents.date
            and parents.currency = 'USD'
    -- Official levels from before the first review may have gaps, and are not analysed.
    where levels.date >= indexes.base_date
    union all
    select blends.blend_id, 'USD', return_type, blends.date, blends.level, blends.benchmark_level, rates.short_rate
    from blends
    inner join rates on blends.date = rates.date and rates.currency = 'USD'
    union all
    -- A derived index is compared with its underlying, in the derived index's currency.
    select index_id, currency, derived.return_type, date, derived.level, underlying.underlying_level, rates.short_rate
    from derived
    inner join underlying using (index_id, date)
    inner join rates using (currency, date)
)

select
    index_id,
    currency,
    return_type,
    date,
    level,
    parent_level,
    {{ divide('level', 'lag(level) over history') }} - 1 as daily_return,
    {{ divide('parent_level', 'lag(parent_level) over history') }} - 1 as parent_return,
    coalesce(lag(short_rate) over history, 0) / {{ var('business_days_per_year') }} as cash_return
from series
window history as (partition by index_id, return_type order by date)
