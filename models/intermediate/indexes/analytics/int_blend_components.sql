-- depends_on: {{ ref('int_blend_refusals') }}

with

blends as (select * from {{ ref('stg_blends') }}),
external_levels as (select * from {{ ref('external_series') }}),
indexes as (select * from {{ ref('indexes') }}),
levels as (select * from {{ ref('index_levels') }}),
rates as (select * from {{ ref('int_currency_rates') }}),
calendar as (select * from {{ ref('int_calendar') }}),

external_ends as (
    select
        series_id,
        max(date) as last_date
    from external_levels
    group by series_id
),

external_days as (
    select
        external_ends.series_id,
        calendar.date
    from external_ends
    inner join calendar on external_ends.last_date >= calendar.date
),

-- An external series carries forward up to its last date, and stands for all three return types.
usd_levels as (
    select
        external_days.series_id,
        external_days.date,
        unnest(['price', 'gross', 'net']) as return_type,
        external_levels.level
    from external_days
    asof inner join external_levels
        on external_days.series_id = external_levels.series_id and external_days.date >= external_levels.date
    union all
    select index_id, levels.date, levels.return_type, levels.level / rates.spot as level
    from levels
    inner join indexes using (index_id, currency)
    inner join rates using (currency, date)
    where levels.date >= indexes.base_date
)

-- A blend's benchmark is the same mix with each index replaced by its parent.
select
    blends.blend_id,
    blends.component_id,
    blends.weight,
    own.return_type,
    own.date,
    own.level,
    benchmark.level as benchmark_level
from blends
left join indexes on blends.component_id = indexes.index_id
inner join usd_levels as own on blends.component_id = own.series_id
inner join usd_levels as benchmark
    on
        coalesce(indexes.parent_id, blends.component_id) = benchmark.series_id
        and own.return_type = benchmark.return_type
        and own.date = benchmark.date
-- A blend runs on the days on which all of its components have a level.
qualify abs(sum(blends.weight) over (partition by blends.blend_id, own.return_type, own.date) - 1) <= 1e-6
