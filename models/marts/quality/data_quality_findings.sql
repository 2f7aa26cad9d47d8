with

findings as (
    select * from {{ ref('stg_load_notices') }}
    union all by name
    select * from {{ ref('int_price_move_findings') }}
    union all by name
    select * from {{ ref('int_stale_price_findings') }}
    union all by name
    select * from {{ ref('int_rate_findings') }}
    union all by name
    select * from {{ ref('int_member_findings') }}
    union all by name
    select * from {{ ref('int_index_findings') }}
    union all by name
    select * from {{ ref('int_rule_findings') }}
    union all by name
    select * from {{ ref('int_official_findings') }}
    {% for system in ['min_vol', 'risk', 'property'] if var('build_' ~ system) -%}
    union all by name
    select * from {{ ref('int_' ~ system ~ '_findings') }}
    {% endfor %}
)

select
    row_number() over (order by severity desc, check_name asc, date asc, security_id asc, message asc) as finding,
    severity,
    check_name as "check",
    table_name as "table",
    security_id,
    date,
    message
from findings
