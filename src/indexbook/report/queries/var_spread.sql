-- needs risk_dispersion
select portfolio_id, date, source_id, source_type, var, ratio_to_median as ratio
from risk_dispersion
where confidence = 0.99 and horizon_days = 10 and date > (select max(risk_pnl.date) - 366 from risk_pnl)
window benchmark as (partition by portfolio_id)
-- The latest day on which a firm reported, or else the latest day.
qualify date = coalesce(max(date) filter (where source_type = 'submitter') over benchmark, max(date) over benchmark)
order by portfolio_id, source_type, source_id
