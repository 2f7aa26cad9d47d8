-- needs risk_exceptions
-- Those that the latest 250-day backtests count.
select portfolio_id, source_id, date, forecast_date, var, loss, excess_loss
from risk_exceptions
inner join risk_backtests using (portfolio_id, source_id, confidence, horizon_days)
where window_name = 'latest_250' and confidence = 0.99 and forecast_date between first_date and last_date
order by portfolio_id asc, date desc, source_id asc
