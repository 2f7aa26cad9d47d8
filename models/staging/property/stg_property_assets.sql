select
    assets.asset_id,
    assets.country,
    assets.sector,
    coalesce(assets.portfolio_id, '') as contributor,
    coalesce(assets.currency, countries.currency) as currency,
    coalesce(assets.source_file, 'property_assets') as source_file,
    assets.source_line
from {{ input_table('property_assets') }} as assets
left join {{ ref('stg_countries') }} as countries on assets.country = countries.country
where {{ var('build_property') }} and not {{ is_narrowed() }}
