-- depends_on: {{ ref('int_derived_rule_refusals') }}

select
    index_id,
    name,
    underlying_id,
    return_type,
    currency,
    leverage,
    volatility_target,
    if(volatility_target is null, null, max_exposure) as max_exposure,
    if(volatility_target is null, null, array_to_string(list_sort(list_distinct(windows)), ' ')) as volatility_days,
    if(volatility_target is null, null, exposure_lag_days) as exposure_lag_days,
    funding,
    decrement,
    decrement_points,
    day_count,
    base_date,
    base_value
from {{ ref('int_derived_indexes') }}
