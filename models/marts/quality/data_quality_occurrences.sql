with

cases as (select * from {{ ref('int_cases') }}),
findings as (select * from {{ ref('int_finding_ranks') }}),

listed as (
    select cases.*, grouped.finding, grouped.weight_at_stake, grouped.reason
    from cases
    left join (select finding, weight_at_stake, reason, unnest(case_keys) as case_key from findings) as grouped
        using (case_key)
    union all by name
    select * from findings
    where case_keys is null
)

select
    row_number() over (order by finding, date, case_key) as occurrence,
    finding,
    severity,
    check_name as "check",
    table_name as "table",
    id_of_day as security_id,
    name,
    date,
    source_file,
    source_line,
    message,
    weight_at_stake,
    reason is not null as is_accepted
from listed
