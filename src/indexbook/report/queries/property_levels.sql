-- needs property_indicators
select
    market_id,
    quarter_end as date,
    max(level_on_vbi_base) filter (where indicator = 'tli') as tli,
    max(level) filter (where indicator = 'continuous_vbi') as vbi,
    max(suppression_reason) filter (where indicator = 'tli') as tli_withheld,
    max(suppression_reason) filter (where indicator = 'continuous_vbi') as vbi_withheld
from property_indicators
where sector = 'All'
group by market_id, market_type, quarter_end
order by market_type, market_id, quarter_end
