select
    security_key,
    date,
    close,
    lag(close) over history as previous_close,
    lead(date) over history as next_close_date
from {{ ref('int_dated_closes') }}
window history as (partition by security_key order by date)
