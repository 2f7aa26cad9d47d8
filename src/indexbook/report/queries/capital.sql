-- needs risk_capital
select
    portfolio_id,
    source_id,
    date,
    multiplier,
    round(capital_charge) as capital_charge,
    round(calibrated_capital_charge) as calibrated_capital_charge,
    round(risk_weighted_assets) as risk_weighted_assets,
    missing
from risk_capital
qualify date = max(date) over (partition by portfolio_id, source_id)
order by portfolio_id, source_type, source_id
