with

closes as not materialized (select * from {{ ref('int_closes') }}),
histories as (select * from {{ ref('int_history_starts') }})

-- Where earlier closes are left out, the first that is kept is not the first that there was.
select
    security_key,
    coalesce(histories.first_close_date, closes.date) as first_close_date
from closes
left join histories using (security_key)
where closes.previous_close is null
