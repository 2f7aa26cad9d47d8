-- needs risk_capital
select
    portfolio_id,
    source_id,
    date,
    multiplier,
    capital_charge,
    calibrated_capital_charge,
    risk_weighted_assets,
    missing
from risk_capital
qualify date = max(date) over (partition by portfolio_id, source_id)
order by portfolio_id, source_type, source_id
