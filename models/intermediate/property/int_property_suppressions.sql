with

totals as (select * from {{ ref('int_property_totals') }}),
cells as (select * from {{ ref('int_property_cells') }}),
complements as (select * from {{ ref('int_property_complements') }}),

-- The indicators' samples are nested and often equal, so a narrower one must not show what a wider one hides.
hidden_sectors as (
    select
        country,
        quarter,
        sector,
        cells.indicator,
        case
            when cells.disclosure_risk is not null then cells.disclosure_risk
            when complements.sector is not null then 'complementary'
            when
                cells.indicator <> 'standard_vbi'
                and bool_or(cells.indicator = 'continuous_vbi' and cells.disclosure_risk is not null) over cell
                then 'complementary'
        end as reason
    from cells
    left join complements using (country, quarter, sector)
    where sector <> 'All'
    window cell as (partition by country, quarter, sector)
    qualify reason is not null
),

remainders as (
    select
        country,
        quarter,
        indicator,
        list(sector) as sectors,
        sum(totals.assets) as assets,
        sum(totals.base) as base
    from totals
    inner join hidden_sectors using (country, quarter, sector, indicator)
    group by country, quarter, indicator, totals.contributor
),

-- If what a total leaves over is one sector, or is not safe, the total goes too.
unsafe_remainders as (
    select country, quarter, indicator
    from remainders
    group by country, quarter, indicator
    having len(list_distinct(flatten(list(sectors)))) = 1 or {{ disclosure_risk('remainders') }} is not null
),

-- So does a total whose sample lacks a hidden sector altogether: a wider total less this one would be that sector.
totals_without_a_hidden_sector as (
    select country, quarter, narrower.indicator
    from hidden_sectors as wider
    inner join cells as narrower using (country, quarter)
    where wider.indicator <> 'tli' and narrower.indicator <> 'tli'
    group by country, quarter, narrower.indicator, wider.sector
    having not bool_or(narrower.sector = wider.sector)
),

revealing_totals as (
    select * from unsafe_remainders
    union distinct
    select * from totals_without_a_hidden_sector
)

select * from hidden_sectors
union all
select country, quarter, cells.sector, indicator, coalesce(cells.disclosure_risk, 'complementary') as reason
from cells
left join revealing_totals using (country, quarter, indicator)
where cells.sector = 'All' and (cells.disclosure_risk is not null or revealing_totals.indicator is not null)
