-- needs indexes
select
    index_id,
    return_type,
    currency,
    period,
    start_date,
    end_date,
    is_under_a_year,
    return_frequency,
    columns('return$|volatility$|ratio$|side_capture$|^beta$|error$|^max_drawdown$|turnover$|^annual_cost$')
from index_performance_by_currency
order by index_id, currency, return_type, period
