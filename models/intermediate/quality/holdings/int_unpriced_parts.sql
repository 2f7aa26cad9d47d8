with

span as (select * from {{ ref('int_market_span') }}),
weights as (select * from {{ ref('int_month_end_weights') }}),
carried as (select * from {{ ref('int_carried_prices') }})

select
    weights.index_id,
    weights.date,
    count(*) as securities,
    count(carried.date) as unpriced_securities,
    max(carried.close_date) as earlier_date,
    coalesce(sum(weights.weight) filter (where carried.date is not null), 0) as unpriced
from weights
inner join span on weights.date = span.last_date
left join carried on weights.security_key = carried.security_key and weights.date = carried.date
group by weights.index_id, weights.date
