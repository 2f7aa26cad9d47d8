select
    model_id,
    method,
    coalesce(window_days, 250) as window_days,
    case when method in ('ewma', 'filtered_historical') then decay end as decay,
    source_file,
    source_line
from {{ seed_with_overrides('risk_models', ['model_id']) }}
