with

securities as (select * from {{ ref('int_securities') }}),
adjustments as (select * from {{ ref('int_daily_adjustments') }}),

steps as (
    select security_key, {{ beginning_of_time() }} as valid_from, 1 as paf from securities
    union all
    select security_key, date as valid_from, paf from adjustments
    where paf <> 1
)

select
    security_key,
    valid_from,
    {{ until_next('valid_from', 'security_key') }} as valid_to,
    product(paf) over (partition by security_key order by valid_from) as price_factor
from steps
