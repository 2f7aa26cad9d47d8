with

exits as (select * rename (date as review_date) from {{ ref('int_exits') }}),
periods as (select * from {{ ref('int_review_periods') }}),
pre_review as (select * from {{ ref('int_pre_review_weights') }}),
ids as (select * from {{ ref('int_security_ids') }}),

remaining as (
    select index_id, review_date, sum(value) as value from pre_review
    group by index_id, review_date
)

select
    index_id,
    review_date,
    ids.security_id,
    exits.cause,
    exits.is_converted,
    coalesce(
        {{ divide('exits.sold_value', 'coalesce(remaining.value, 0) + sum(exits.sold_value) over review') }}, 0
    ) as weight,
    exits.price,
    exits.currency,
    exits.fx_rate
from exits
semi join periods using (index_id, review_date)
left join remaining using (index_id, review_date)
inner join ids on exits.security_key = ids.security_key and {{ in_force('ids', 'exits.review_date') }}
window review as (partition by index_id, review_date)
