{%- set level_currencies = text_list(var('level_currencies')) -%}

with

indexes as (select * from {{ ref('int_built_indexes') }}),
levels as not materialized (select * from {{ ref('index_levels') }}),
blends as (select *, {{ base_currency() }} as own_currency from {{ ref('blend_levels') }}),
derived as (select * from {{ ref('int_derived_levels') }}),
underlying as (select * from {{ ref('int_underlying_levels') }}),
currency_values as (select * from {{ ref('int_currency_values') }}),
rates as (select * from {{ ref('int_currency_rates') }}),

-- An index is compared with its parent in the same currency. A hedged index is compared with the unhedged parent.
currencies as (
    select
        indexes.index_id,
        indexes.parent_id,
        indexes.base_date,
        unnest(list_distinct([indexes.currency, 'LOCAL'] || {{ level_currencies }})) as currency,
        indexes.currency as own_currency,
        if(indexes.method = 'hedged', parents.currency, null) as unhedged_currency
    from indexes
    left join indexes as parents on indexes.parent_id = parents.index_id
),

-- In local terms, cash is the short rate of each holding's own currency. It is unknown if one of them has none.
local_rates as (
    select
        currency_values.index_id,
        'LOCAL' as currency,
        date,
        if(
            count(rates.short_rate) = count(*),
            weighted_avg(rates.short_rate, currency_values.closing_value / rates.spot),
            null
        ) as short_rate
    from currency_values
    inner join rates using (currency, date)
    where currency_values.closing_value > 0
    group by currency_values.index_id, date
),

parents as materialized (
    select index_id as series_id, currency as series_currency, return_type, date as day, level
    from levels
    where index_id in (select indexes.parent_id from indexes)
),

series as (
    select
        index_id,
        currency,
        currency = currencies.own_currency as is_own_currency,
        levels.return_type,
        date,
        levels.level,
        parents.level * if(currencies.unhedged_currency is null, 1, rates.spot) as parent_level,
        if(currency = 'LOCAL', local_rates.short_rate, coalesce(rates.short_rate, 0)) as short_rate
    from currencies
    inner join levels using (index_id, currency)
    left join rates using (currency, date)
    left join local_rates using (index_id, currency, date)
    left join parents
        on
            currencies.parent_id = parents.series_id
            and coalesce(currencies.unhedged_currency, currencies.currency) = parents.series_currency
            and levels.return_type = parents.return_type
            and levels.date = parents.day
    -- Official levels from before the first review may have gaps, and are not analysed.
    where date >= currencies.base_date
    union all
    -- A blend has no local level, since an external series does not say which currencies it holds.
    select
        blends.blend_id,
        rates.currency,
        rates.currency = blends.own_currency,
        blends.return_type,
        date,
        blends.level * rates.spot,
        blends.benchmark_level * rates.spot,
        coalesce(rates.short_rate, 0)
    from blends
    inner join rates using (date)
    where rates.spot is not null and list_contains([blends.own_currency] || {{ level_currencies }}, rates.currency)
    union all
    -- A derived index is compared with its underlying, in the derived index's currency.
    select
        index_id,
        currency,
        true,
        derived.return_type,
        date,
        derived.level,
        underlying.underlying_level,
        coalesce(rates.short_rate, 0)
    from derived
    inner join underlying using (index_id, date)
    inner join rates using (currency, date)
)

select
    * exclude (short_rate),
    {{ divide('level', 'lag(level) over history') }} - 1 as daily_return,
    {{ divide('parent_level', 'lag(parent_level) over history') }} - 1 as parent_return,
    lag(short_rate, 1, 0) over history / {{ var('business_days_per_year') }} as cash_return,
    -- False on a day in the middle of a rise or of a fall.
    coalesce((level - lag(level) over history) * (lead(level) over history - level) <= 0, true) as is_turn
from series
window history as (partition by index_id, currency, return_type order by date)
