-- Beyond the book: how much of a security can be bought, and for how long it has been listed.
--
--     float_factor = that of its latest share count
--     months_listed = calendar days since its first close / 30.4375

with

days as (
    select distinct data_date from {{ ref('int_data_dates') }}
    where descriptor in ('float_factor', 'months_listed')
),

securities as (select * from {{ ref('int_securities') }}),
share_counts as (select * from {{ ref('int_share_counts') }}),
first_closes as (select * from {{ ref('int_first_closes') }})

select
    days.data_date,
    securities.security_key,
    share_counts.float_factor,
    (days.data_date - first_closes.first_close_date) / (365.25 / 12) as months_listed
from days
cross join securities
left join share_counts
    on securities.security_key = share_counts.security_key and {{ in_force('share_counts', 'days.data_date') }}
left join first_closes
    on securities.security_key = first_closes.security_key and days.data_date >= first_closes.first_close_date
