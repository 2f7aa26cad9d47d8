-- needs indexes
select
    index_id,
    return_type,
    period,
    start_date,
    end_date,
    is_under_a_year,
    return_frequency,
    round(columns('return$|volatility$|ratio$|capture$|beta|error$|^max_drawdown$|turnover$'), 5)
from index_performance
