-- needs risk_backtests
select
    portfolio_id,
    source_id,
    first_date,
    last_date,
    observations,
    exceptions,
    expected_exceptions,
    kupiec_p_value,
    basel_zone
from risk_backtests
where window_name = 'latest_250' and basel_zone is not null
order by portfolio_id, source_type, source_id
