-- Beyond the book: how much of a security trades on a usual day.
--
--     traded_value_3m = the median traded value of the last three months, days with a volume of 0 included

with

traded as (select * from {{ ref('int_traded_values') }}),

days as (
    select data_date, {{ last_three_months('data_date') }} as date from {{ ref('int_data_dates') }}
    where descriptor = 'traded_value_3m'
)

select
    days.data_date,
    traded.security_key,
    median(traded.traded_value) as traded_value_3m,
    min(date) filter (where traded.traded_value is null) as first_date_without_rate
from traded
inner join days using (date)
where traded.has_traded is not null
group by days.data_date, traded.security_key
having count(*) >= {{ var('traded_value_min_days') }}
