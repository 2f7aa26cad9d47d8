-- depends_on: {{ ref('int_blend_refusals') }}

with

blends as (select * from {{ ref('stg_blends') }}),
indexes as (select * from {{ ref('int_built_indexes') }}),
hedged as (select * from {{ ref('int_hedged_levels') }}),
external_days as (select * from {{ ref('int_external_days') }}),
rates as (select * from {{ ref('int_currency_rates') }}),
calendar as (select * from {{ ref('int_calendar') }}),

base_levels as (
    select series_id, date, return_type, level from external_days
    semi join calendar using (date)
    union all
    select index_id, date, return_type, level from {{ ref('int_levels') }}
    where currency <> 'LOCAL'
    union all
    select hedged.index_id, date, hedged.return_type, hedged.level / rates.spot as level
    from hedged
    inner join rates using (currency, date)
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
inner join base_levels as own on blends.component_id = own.series_id
inner join base_levels as benchmark
    on
        coalesce(indexes.parent_id, blends.component_id) = benchmark.series_id
        and own.return_type = benchmark.return_type
        and own.date = benchmark.date
-- A blend runs on the days on which all of its components have a level.
qualify abs(sum(blends.weight) over (partition by blends.blend_id, own.return_type, own.date) - 1) <= 1e-6
