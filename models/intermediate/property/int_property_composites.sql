with

sizes as (select * from {{ ref('stg_property_market_sizes') }}),

countries as (
    select * from {{ ref('int_property_vbi') }}
    union all by name
    select * from {{ ref('int_property_tli') }}
),

members as (select distinct market_id, country from sizes),

whole_sizes as (
    select market_id, year, sum(size) as whole_size
    from sizes
    group by market_id, year
),

-- Weights are the year before's sizes. With a hidden country in it, a composite would give that country away.
weighted as (
    select
        members.market_id,
        countries.indicator,
        countries.quarter,
        case
            when count(whole_sizes.whole_size) = 0 then 'no_market_size'
            when bool_or(sizes.size is not null and countries.suppression_reason in (
                'too_few_assets', 'too_few_contributors', 'dominant_contributor', 'complementary'
            )) then 'suppressed_country'
            when count(sizes.size * countries.growth) = 0 then 'no_country_growth'
        end as reason,
        sum(sizes.size) filter (where countries.growth is not null) as covered_size,
        sum(sizes.size * countries.growth) / covered_size as mean_growth,
        sum(sizes.size * countries.income_return) / covered_size as mean_income_return,
        covered_size / max(whole_sizes.whole_size) as covered_share,
        sum(countries.asset_count) filter (where sizes.size * countries.growth is not null) as assets
    from members
    inner join countries on members.country = countries.market_id and countries.sector = 'All'
    left join whole_sizes
        on members.market_id = whole_sizes.market_id and countries.quarter // 4 - 1 = whole_sizes.year
    left join sizes
        on members.market_id = sizes.market_id and members.country = sizes.country and whole_sizes.year = sizes.year
    where countries.growth is not null or countries.suppression_reason is not null
    group by members.market_id, countries.indicator, countries.quarter
),

growths as (
    select
        market_id,
        'All' as sector,
        indicator,
        quarter,
        reason as suppression_reason,
        if(reason is null, mean_growth, null) as growth,
        if(reason is null, mean_income_return, null) as income_return,
        if(reason is null, covered_share, null) as coverage,
        if(reason is null, cast(assets as bigint), null) as asset_count
    from weighted
),

-- The level starts again from 100 after any quarter with no growth.
runs as (
    {{ with_base_quarter('growths') }}
),

levels as (
    select *, {{ chained_level('runs') }} as level from runs
    union all by name
    {{ base_rows('runs') }}
),

premiums as (
    select sizes.market_id, countries.quarter, sum(sizes.size * countries.premium) / sum(sizes.size) as premium
    from sizes
    inner join countries on sizes.country = countries.market_id and countries.quarter // 4 - 1 = sizes.year
    where countries.sector = 'All' and countries.premium is not null
    group by sizes.market_id, countries.quarter
)

-- The TLI's chain starts from 100 later than the VBI's does, so the two levels cannot be compared. The VBI times one
-- plus the countries' mean premium can, as it is for a country.
select
    levels.*,
    case
        when levels.indicator <> 'tli' then levels.level
        when levels.level is not null then vbi.level * (1 + premiums.premium)
    end as level_on_vbi_base
from levels
left join premiums on levels.market_id = premiums.market_id and levels.quarter = premiums.quarter
left join levels as vbi
    on levels.market_id = vbi.market_id and levels.quarter = vbi.quarter and vbi.indicator = 'continuous_vbi'
