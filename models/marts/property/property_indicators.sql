with

indicators as (
    select *, 'country' as market_type from {{ ref('int_property_vbi') }}
    union all by name
    select *, 'country' as market_type from {{ ref('int_property_tli') }}
    union all by name
    select *, 'composite' as market_type from {{ ref('int_property_composites') }}
)

select
    market_id,
    sector,
    {{ quarter_end('quarter') }} as quarter_end,
    indicator,
    market_type,
    level,
    {{ quarter_end('base_quarter') }} as base_date,
    growth,
    income_return,
    growth + income_return as total_return,
    premium,
    asset_count,
    contributor_count,
    interpolated_count,
    sales_count,
    coverage,
    suppression_reason,
    if(market_type = 'composite', level_on_vbi_base, level) as level_on_vbi_base
from indicators
