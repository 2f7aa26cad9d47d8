{# For each table that can be corrected: the date that a correction goes by, and its numeric columns. #}
{% macro correctable_tables() %}
    {%- set tables = {} -%}
    {%- if execute and graph.sources -%}
        {%- for name in input_declaration('corrections').config.meta.choices.table -%}
            {%- set table = input_declaration(name) -%}
            {%- do tables.update({name: {
                'day': table.config.meta.get('known_on', 'ex_date'),
                'columns': table.columns.values() | selectattr('data_type', '==', 'double') | map(attribute='name') | list,
                'fractions': table.config.meta.get('fractions', []),
            }}) -%}
        {%- endfor -%}
    {%- endif -%}
    {{ return(tables) }}
{% endmacro %}

{# The rows of the input table `name`, with each number times its factor. `factors` is stg_correction_factors. #}
{% macro corrected(name, rows, factors) -%}
    {%- set table = correctable_tables().get(name) -%}
    {%- if not table -%}{{ return(rows) }}{%- endif -%}
    (
        select
            stated.* replace (
                {%- for column in table.columns %}
                stated.{{ column }} * coalesce(spans.factors['{{ column }}'], 1) as {{ column }}{{ ',' if not loop.last }}
                {%- endfor %}
            )
        from {{ rows }} as stated
        left join (select * from {{ factors }} where table_name = '{{ name }}') as spans
            on stated.security_id = spans.security_id and {{ in_force('spans', table.day) }}
    )
{%- endmacro %}
