with

findings as (select * from {{ ref('int_findings') }}),
weights as (select * from {{ ref('int_finding_weights') }}),
accepted as (select * from {{ ref('stg_accepted_findings') }}),
securities as (select * from {{ ref('int_securities') }}),
ids as (select * from {{ ref('int_security_ids') }}),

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
        findings.* exclude (security_id, message),
        coalesce(ids.security_id, findings.security_id) as security_id,
        -- A message starts with the id of its day, which the models before this one do not know.
        if(
            ids.security_id is not null and starts_with(findings.message, findings.security_id || ' '),
            ids.security_id || substring(findings.message, length(findings.security_id) + 1),
            findings.message
        ) as message,
        coalesce(findings.weight, weights.weight) as weight_at_stake,
        reasons.reason
    from findings
    left join weights on findings.finding_key = weights.finding_key
    left join reasons on findings.finding_key = reasons.finding_key
    left join securities on findings.security_id = securities.security_id
    left join ids on securities.security_key = ids.security_key and {{ in_force('ids', 'findings.date') }}

    union all by name

    select
        'notice' as severity,
        'acceptance_unused' as check_name,
        'accepted_findings' as table_name,
        cast(1 as bigint) as occurrences,
        concat(
            {{ row_of('acceptances', 'accepted_findings') }}, ' matches no finding. Check it, or remove it.'
        ) as message
    from acceptances
    where finding_key is null
)

select
    row_number() over (
        order by
            reason is not null asc, severity desc, {{ exact('weight_at_stake') }} desc nulls last, check_name asc,
            date asc, security_id asc, message asc
    ) as finding,
    severity,
    check_name as "check",
    table_name as "table",
    security_id,
    date,
    message,
    weight_at_stake,
    first_date,
    occurrences,
    reason is not null as is_accepted,
    nullif(reason, '') as accepted_reason
from listed
