with

days as (
    select data_date, cast(unnest(range(12)) as integer) as months_back from {{ ref('int_data_dates') }}
    where descriptor = 'traded_ratio_12m'
)

-- The data date's own month counts up to the data date.
select
    data_date,
    cast(date_trunc('month', {{ months_before('data_date', 'months_back') }}) as date) as first_day,
    least({{ last_business_day_of_month('first_day') }}, data_date) as last_day
from days
