{# Where a row came from, for a message: `shares.csv, line 5`. #}
{% macro row_of(row, table) -%}
    concat(coalesce({{ row }}.source_file, '{{ table }}'), ', line ' || {{ row }}.source_line)
{%- endmacro %}

{# How many times larger or smaller than 1 a positive ratio is. #}
{% macro times_off(ratio) -%}
    greatest({{ ratio }}, 1 / nullif({{ ratio }}, 0))
{%- endmacro %}

{# A positive ratio in words: `4 times`, or `1/1,000 of`. #}
{% macro as_multiple(ratio) -%}
    printf(
        if({{ ratio }} >= 1, '%s times', '1/%s of'),
        if({{ times_off(ratio) }} >= 100, format('{:,.0f}', {{ times_off(ratio) }}), printf('%.3g', {{ times_off(ratio) }}))
    )
{%- endmacro %}

{# The finding models as one relation, with every column that any of them may give. #}
{% macro findings_of(models) -%}
    select
        cast(null as varchar) as security_id,
        cast(null as varchar) as currency,
        cast(null as date) as date,
        cast(null as date) as since,
        cast(null as date) as until,
        cast(null as double) as factor,
        cast(null as double) as weight
    where false
    {%- for model in models %}
    union all by name
    select * from {{ ref(model) }}
    {%- endfor %}
{%- endmacro %}
