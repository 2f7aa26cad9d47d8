{{ config(post_hook='{{ indexbook.refuse_if_any_rows() }}') }}

with

corrections as (select * from {{ ref('stg_corrections') }}),
shares as (select * from {{ ref('stg_shares') }}),
dividends as (select * from {{ ref('stg_dividends') }}),

fractions as (
    select 'shares' as table_name, 'float_factor' as column_name, security_id, stated_date, float_factor as fraction
    from shares
    union all
    select 'dividends', 'tax_rate', security_id, stated_date, tax_rate from dividends
)

select
    coalesce(corrections.source_file, 'corrections') as source_file,
    corrections.source_line,
    concat(
        'this correction takes the ', column_name, ' of ', security_id, ' to ', max(fractions.fraction),
        '. It must stay a fraction from 0 to 1'
    ) as cause
from corrections
inner join fractions using (table_name, column_name, security_id)
where {{ exact('fractions.fraction') }} > 1 and {{ in_force('corrections', 'fractions.stated_date') }}
group by corrections.source_file, corrections.source_line, column_name, security_id
{%- for name, table in correctable_tables().items() %}

union all
select
    coalesce(source_file, 'corrections'),
    source_line,
    concat(column_name, ' is not a column of {{ name }} that can be corrected. Use {{ table.columns | join(", ") }}')
from corrections
where table_name = '{{ name }}' and not list_contains({{ text_list(table.columns) }}, column_name)
{%- endfor %}
