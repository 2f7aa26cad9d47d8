select
    index_id,
    currency,
    is_own_currency,
    return_type,
    lag(date) over history as start_date,
    date as month_end,
    {{ divide('level', 'lag(level) over history') }} - 1 as monthly_return,
    {{ divide('parent_level', 'lag(parent_level) over history') }} - 1 as parent_return
from {{ ref('int_relative_returns') }}
where date = {{ last_business_day_of_month('date') }}
window history as (partition by index_id, currency, return_type order by date)
qualify start_date is not null
