select
    index_id,
    coalesce(name, index_id) as name,
    underlying_id,
    coalesce(return_type, 'net') as return_type,
    currency,
    if(volatility_target is null, coalesce(leverage, 1), leverage) as leverage,
    volatility_target,
    coalesce(max_exposure, 1.5) as max_exposure,
    coalesce(volatility_days, '20 60') as volatility_days,
    coalesce(exposure_lag_days, 2) as exposure_lag_days,
    coalesce(funding, 'total') as funding,
    coalesce(decrement, 0) as decrement,
    coalesce(decrement_points, 0) as decrement_points,
    coalesce(day_count, 365) as day_count,
    {{ on_business_day('base_date') }} as base_date,
    coalesce(base_value, 1000) as base_value,
    volatility_target is null and coalesce(max_exposure, exposure_lag_days, len(volatility_days)) is not null
        as has_unused_settings,
    coalesce(source_file, 'derived_indexes') as source_file,
    source_line
from {{ of_wanted_indexes(input_table('derived_indexes')) }}
