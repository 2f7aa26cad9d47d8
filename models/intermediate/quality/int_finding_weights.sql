with

findings as (select * from {{ ref('int_findings') }}),
securities as (select * from {{ ref('int_securities') }}),
listings as (select * from {{ ref('int_listings') }}),
weights as (select * from {{ ref('int_month_end_weights') }}),

currency_weights as (
    select weights.index_id, weights.date, listings.currency, sum(weights.weight) as weight
    from weights
    inner join {{ listing_on('weights.security_key', 'weights.date') }}
    where listings.currency in (select findings.currency from findings)
    group by weights.index_id, weights.date, listings.currency
),

candidates as (
    select findings.*, weights.date as month_end, weights.weight as held
    from findings
    inner join securities on findings.security_id = securities.security_id
    inner join weights on securities.security_key = weights.security_key
    union all
    select findings.*, currency_weights.date as month_end, currency_weights.weight as held
    from findings
    inner join currency_weights on findings.currency = currency_weights.currency
)

-- The month ends on both sides count, since the fault itself may have shrunk the weight.
select
    finding_key,
    max(held) as weight
from candidates
where coalesce(month_end between weighed_from - 35 and weighed_to + 35, true)
group by finding_key
