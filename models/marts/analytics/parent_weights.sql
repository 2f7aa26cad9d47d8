with

weights as (select * from {{ ref('int_parent_month_ends') }}),
ids as (select * from {{ ref('int_security_ids') }}),
span as (select * from {{ ref('int_market_span') }})

select
    weights.index_id as parent_id,
    weights.date,
    ids.security_id,
    weights.weight
from weights
inner join span on weights.date = span.last_date
inner join ids on weights.security_key = ids.security_key and {{ in_force('ids', 'weights.date') }}
