with

cells as (select * from {{ ref('int_property_cells') }}),
suppressions as (select * from {{ ref('int_property_suppressions') }}),

growths as (
    select
        country as market_id,
        sector,
        indicator,
        quarter,
        suppressions.reason as suppression_reason,
        if(suppressions.reason is null, cells.ratio, null) as growth,
        if(suppressions.reason is null, cells.income_return, null) as income_return,
        if(suppressions.reason is null, cells.asset_count, null) as asset_count,
        if(suppressions.reason is null, cells.contributor_count, null) as contributor_count,
        if(suppressions.reason is null, cells.interpolated_count, null) as interpolated_count
    from cells
    left join suppressions using (country, quarter, sector, indicator)
    where indicator <> 'tli'
),

-- The level starts again from 100 after any quarter with no growth.
runs as (
    {{ with_base_quarter('growths') }}
)

select *, {{ chained_level('runs') }} as level from runs
union all by name
{{ base_rows('runs') }}
