{# The declaration of an input table in models/staging: its columns, key and rules. #}
{% macro input_declaration(name) %}
    {{ return(graph.sources['source.indexbook.indexbook.' ~ name]) }}
{% endmacro %}

{# Property, risk, derived and given indexes can each stand alone. A required table is needed unless such a table is there. #}
{% macro is_needed(table, meta) %}
    {%- set other_system = 'property_assets' if meta.system == 'equity' else 'securities' -%}
    {%- for name in [other_system, 'risk_positions', 'risk_submissions', 'derived_indexes', meta.get('not_needed_for')] if name -%}
        {%- set other = input_declaration(name) -%}
        {%- if adapter.get_relation(other.database, other.schema, other.identifier) %}{{ return(false) }}{% endif -%}
    {%- endfor -%}
    {#- Parents that are built by rule need no list of members. -#}
    {%- set rules = input_declaration('parent_rules') -%}
    {{ return(table != 'parent_constituents' or not adapter.get_relation(rules.database, rules.schema, rules.identifier)) }}
{% endmacro %}

{#
    An input table with every declared column, in its declared type. An absent optional table is empty
    and an absent optional column is null, so the sources can point at tables that the loader did not write.
#}
{% macro input_table(name) -%}
    {%- set relation = source('indexbook', name) -%}
    {#- A unit test has no graph, and its fixture already has every column. -#}
    {%- if not execute or not graph.sources -%}
        {{ return(relation) }}
    {%- endif -%}
    {%- set table = input_declaration(name) -%}
    {#- Asking for no rows is several times quicker than asking the catalog for the columns. -#}
    {%- set exists = adapter.get_relation(relation.database, relation.schema, relation.identifier) -%}
    {%- set present = run_query('from ' ~ relation ~ ' limit 0').column_names | map('lower') | list if exists else [] -%}
    {%- if not present and table.config.meta.get('required') and is_needed(name, table.config.meta) -%}
        {{ refuse(relation ~ ' does not exist. Run `indexbook load DATA_DIR` first, or `make run` for the demo.') }}
    {%- endif -%}
    {%- for column in table.config.meta.required_columns if present and column not in present -%}
        {{ refuse(relation ~ ' lacks the required column ' ~ column ~ '.') }}
    {%- endfor -%}
    {%- set types = {'source_file': 'varchar', 'source_line': 'integer'} -%}
    {%- for column in table.columns.values() -%}
        {%- do types.update({column.name: column.data_type}) -%}
    {%- endfor -%}
    {#- In a clearable table any cell can say `none`. Where the type cannot hold that, `cleared` names the column. -#}
    {%- set clearable = table.config.meta.get('clearable') -%}
    (
        select
            {%- if clearable and 'cleared' in present %}
            cleared,
            {%- elif clearable %}
            cast([
                {%- for column in types if column in present and types[column] != 'varchar' %}
                case when lower(cast({{ column }} as varchar)) = 'none' then '{{ column }}' end,
                {%- endfor %}
            ] as varchar[]) as cleared,
            {%- endif %}
            {%- for column, type in types.items() %}
            {%- set cell = adapter.quote(column) if column in present else 'null' %}
            {%- set others = present | reject('in', types) | list -%}
            {%- if column == table.config.meta.get('other_columns') and column not in present and others %}
                {%- set cell = "concat_ws('|', " ~ others | map('tojson') | join(', ') ~ ')' %}
            {%- endif %}
            {%- if clearable and type != 'varchar' %}
                {%- set cell = "case when lower(cast(" ~ cell ~ " as varchar)) <> 'none' then " ~ cell ~ " end" %}
            {%- endif %}
            cast({{ cell }} as {{ type }}) as {{ adapter.quote(column) }}{{ ',' if not loop.last }}
            {%- endfor %}
        {{ 'from ' ~ relation if present else 'where false' }}
    )
{%- endmacro %}

{#
    A seed under the user's table of the same name, which adds rows and replaces the cells that it fills in.
    A key that repeats within one of the two stays repeated, so that it can be refused.
#}
{% macro seed_with_overrides(name, key) -%}
    {%- set key = key | join(', ') -%}
    (
        select {{ key }}, any_value(columns(* exclude ({{ key }}, is_shipped, repeat)) order by is_shipped)
        from (
            select *, row_number() over (partition by {{ key }}, is_shipped) as repeat
            from (
                select *, false as is_shipped from {{ input_table(name) }}
                union all by name
                select *, 'seed {{ name }}.csv' as source_file, true as is_shipped from {{ ref(name) }}
            )
        )
        group by {{ key }}, repeat
    )
{%- endmacro %}
