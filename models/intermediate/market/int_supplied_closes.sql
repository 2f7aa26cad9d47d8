with

prices as not materialized (select * from {{ ref('stg_prices') }}),
weekends as (select * from {{ ref('int_weekend_prices') }}),
spin_off_closes as (select * from {{ ref('int_spin_off_closes') }}),
exit_closes as (select * from {{ ref('int_exit_closes') }}),

-- A weekend close counts as Monday's, Sunday's before Saturday's.
stand_ins as (
    select security_id, date, close, date - stated_date as precedence from weekends
    union all
    select security_id, date, close, 3 as precedence from spin_off_closes
),

candidates as (
    select stand_ins.*
    from stand_ins
    anti join prices on stand_ins.security_id = prices.security_id and stand_ins.date = prices.stated_date
    union all
    select security_id, date, close, 0 as precedence from exit_closes
    where close is not null
)

select
    security_id,
    date,
    close
from candidates
qualify row_number() over (partition by security_id, date order by precedence, close) = 1
