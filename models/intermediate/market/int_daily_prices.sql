{{ config(materialized='plain_view') }}

select
    security_key,
    date,
    close as price,
    date as close_date
from {{ ref('int_closes') }}
union all
select
    security_key,
    date,
    price,
    close_date
from {{ ref('int_carried_prices') }}
