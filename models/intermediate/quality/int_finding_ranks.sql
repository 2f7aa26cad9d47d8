with

findings as (select * from {{ ref('int_findings') }}),
accepted as (select * from {{ ref('stg_accepted_findings') }}),
securities as (select * from {{ ref('int_securities') }}),
largest as not materialized (select * from {{ ref('int_largest_weights') }}),
since as (select * from {{ ref('stg_since') }}),

holdings as (
    select findings.*, largest.date as month_end, largest.weight as held
    from findings
    inner join securities on findings.security_id = securities.security_id
    inner join largest on securities.security_key = largest.security_key
    union all
    select findings.*, largest.date as month_end, largest.weight as held
    from findings
    inner join largest on findings.currency = largest.currency
),

-- The month ends on both sides count, since the fault itself may have shrunk the weight.
weights as (
    select finding_key, max(held) as weight
    from holdings
    where coalesce(month_end between weighed_from - 35 and weighed_to + 35, true)
    group by finding_key
),

acceptances as (
    select accepted.*, findings.finding_key
    from accepted
    left join findings
        on
            accepted.check_name = findings.check_name
            and (accepted.security_id is null or accepted.security_id = findings.security_id)
            and (accepted.date is null or accepted.date = findings.date)
),

reasons as (
    select finding_key, max(reason) as reason from acceptances
    group by finding_key
),

listed as (
    select
        findings.*,
        coalesce(findings.weight, weights.weight) as weight_at_stake,
        reasons.reason
    from findings
    left join weights on findings.finding_key = weights.finding_key
    left join reasons on findings.finding_key = reasons.finding_key

    union all by name

    select
        'notice' as severity,
        'acceptance_unused' as check_name,
        'accepted_findings' as table_name,
        cast(1 as bigint) as occurrences,
        source_file,
        source_line,
        concat(
            {{ row_of('acceptances', 'accepted_findings') }}, ' matches no finding. Check it, or remove it.'
        ) as message
    from acceptances
    -- With `since`, its finding may be in the years that are left out.
    where finding_key is null and not exists (from since)
)

select
    row_number() over (
        order by
            reason is not null asc, severity desc, {{ exact('weight_at_stake') }} desc nulls last, check_name asc,
            date asc, id_of_day asc, message asc
    ) as finding,
    *
from listed
