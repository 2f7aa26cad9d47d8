-- needs property_indicators
select
    market_id,
    quarter_end as date,
    round(max(level_on_vbi_base) filter (where indicator = 'tli'), 2) as tli,
    round(max(level) filter (where indicator = 'continuous_vbi'), 2) as vbi
from property_indicators
where sector = 'All'
group by market_id, market_type, quarter_end
order by market_type, market_id, quarter_end
