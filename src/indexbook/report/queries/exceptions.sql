-- needs risk_exceptions
-- Each portfolio's ten latest days with an exception to a one-day 99% VaR.
select portfolio_id, date, round(max(loss)) as loss, string_agg(source_id, ', ' order by source_id) as sources
from risk_exceptions
where confidence = 0.99 and horizon_days = 1
group by portfolio_id, date
qualify row_number() over (partition by portfolio_id order by date desc) <= 10
order by portfolio_id asc, date desc
