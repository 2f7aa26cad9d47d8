with

totals as (select * from {{ ref('int_property_totals') }}),

contributors as (
    select
        country,
        coalesce(sector, 'All') as cell,
        contributor,
        quarter,
        indicator,
        sum(assets) as assets,
        sum(interpolated) as interpolated,
        sum(gain) as gain,
        sum(base) as base,
        sum(income) as income
    from totals
    group by country, contributor, quarter, indicator, rollup (sector)
)

select
    country,
    cell as sector,
    quarter,
    indicator,
    cast(sum(assets) as bigint) as asset_count,
    cast(sum(interpolated) as bigint) as interpolated_count,
    count(*) as contributor_count,
    sum(base) as value,
    sum(gain) / sum(base) as ratio,
    sum(income) / sum(base) as income_return,
    {{ disclosure_risk('contributors') }} as disclosure_risk
from contributors
group by country, cell, quarter, indicator
having sum(base) > 0
