with

impacts as (select * from {{ ref('int_hedge_impacts') }})

select
    'warning' as severity,
    'hedge_skipped' as check_name,
    'fx_rates' as table_name,
    min(date) as date,
    concat(
        index_id, ' is skipped: there is no forward, and no short rate to work one out from, for hedging ',
        string_agg(distinct currency, ', ' order by currency), '.'
    ) as message
from impacts
where impact is null
group by index_id

union all by name

select
    'notice' as severity,
    'forward_from_interest_parity' as check_name,
    'fx_rates' as table_name,
    min(date) as date,
    concat(index_id, ' has no quoted forward for ', currency, ' up to ', max(date), ', and uses interest parity.')
        as message
from impacts
where is_from_parity and impact is not null
group by index_id, currency
