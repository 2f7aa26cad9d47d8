-- On the VBI's base, a composite's TLI shows no premium or discount that none of its countries has.
with

indicators as (
    select * from {{ ref('property_indicators') }}
    where sector = 'All'
)

select tli.market_id, tli.quarter_end, tli.level_on_vbi_base / vbi.level - 1 as implied_premium
from indicators as tli
inner join indicators as vbi on tli.market_id = vbi.market_id and tli.quarter_end = vbi.quarter_end
inner join {{ ref('stg_property_market_sizes') }} as sizes on tli.market_id = sizes.market_id
inner join indicators as countries on sizes.country = countries.market_id and tli.quarter_end = countries.quarter_end
where tli.indicator = 'tli' and vbi.indicator = 'continuous_vbi'
group by tli.market_id, tli.quarter_end, tli.level_on_vbi_base, vbi.level
having implied_premium not between min(countries.premium) - 1e-9 and max(countries.premium) + 1e-9
