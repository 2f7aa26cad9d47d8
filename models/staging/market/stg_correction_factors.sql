with

corrections as (select * from {{ ref('stg_corrections') }}),

-- Corrections may overlap, so time is cut wherever one starts or ends. A row of input then meets one span at most.
spans as (
    select *, {{ until_next('valid_from', 'table_name, security_id') }} as valid_to
    from (select distinct table_name, security_id, unnest([valid_from, valid_to]) as valid_from from corrections)
),

multiplied as (
    select spans.*, corrections.column_name, product(corrections.factor order by corrections.factor) as factor
    from spans
    inner join corrections using (table_name, security_id)
    where {{ in_force('corrections', 'spans.valid_from') }}
    group by all
)

select table_name, security_id, valid_from, valid_to, map(list(column_name), list(factor)) as factors
from multiplied
group by table_name, security_id, valid_from, valid_to
