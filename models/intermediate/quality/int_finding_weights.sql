with

findings as (select * from {{ ref('int_findings') }}),
securities as (select * from {{ ref('int_securities') }}),
weights as not materialized (select * from {{ ref('int_largest_weights') }}),

candidates as (
    select findings.*, weights.date as month_end, weights.weight as held
    from findings
    inner join securities on findings.security_id = securities.security_id
    inner join weights on securities.security_key = weights.security_key
    union all
    select findings.*, weights.date as month_end, weights.weight as held
    from findings
    inner join weights on findings.currency = weights.currency
)

-- The month ends on both sides count, since the fault itself may have shrunk the weight.
select
    finding_key,
    max(held) as weight
from candidates
where coalesce(month_end between weighed_from - 35 and weighed_to + 35, true)
group by finding_key
