with

applied as (select * from {{ ref('stg_corrections') }}),

repairs as (
    select * from {{ ref('int_share_count_repairs') }}
    union all by name
    select * from {{ ref('int_dividend_repairs') }}
),

-- A correction goes by date, so it can only repair a day whose rows all need the same factor.
days as (
    select
        table_name,
        security_id,
        column_name,
        stated_date,
        if(min(factor) = max(factor), min(factor), 1) as factor,
        min(reason) as reason
    from repairs
    group by table_name, security_id, column_name, stated_date
),

-- Days in a row with one factor make one correction.
runs as (
    select
        *,
        row_number() over (partition by table_name, security_id, column_name order by stated_date)
        - row_number() over (partition by table_name, security_id, column_name, factor order by stated_date) as run
    from days
),

proposed as (
    select
        table_name,
        security_id,
        min(stated_date) as start_date,
        max(stated_date) as end_date,
        column_name,
        factor,
        min(reason) as reason
    from runs
    where factor <> 1
    group by table_name, security_id, column_name, factor, run
),

-- Proposals rest on the corrected data, so they come on top of what is applied. For the same cells, they are one row.
listed as (
    select table_name, stated_id as security_id, start_date, end_date, column_name, factor, reason, true as is_applied
    from applied
    union all by name
    select *, false as is_applied from proposed
)

select
    row_number() over (order by security_id asc, table_name desc, column_name asc, start_date asc, end_date asc)
        as correction,
    table_name as "table",
    security_id,
    start_date,
    end_date,
    column_name as "column",
    if(count(*) = 1, min(factor), {{ significant('product(factor)') }}) as factor,
    string_agg(reason, ' ' order by is_applied desc) as reason,
    case when bool_and(is_applied) then 'applied' when bool_or(is_applied) then 'revised' else 'proposed' end as status
from listed
group by table_name, security_id, start_date, end_date, column_name
