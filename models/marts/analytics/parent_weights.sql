with

weights as (select * from {{ ref('int_month_end_weights') }}),
parents as (select * from {{ ref('int_parents') }}),
ids as (select * from {{ ref('int_security_ids') }}),
span as (select * from {{ ref('int_market_span') }})

select
    parents.parent_id,
    weights.date,
    ids.security_id,
    weights.weight
from weights
inner join parents on weights.index_id = parents.parent_id
inner join span on weights.date = span.last_date
inner join {{ id_on('weights.security_key', 'weights.date') }}
