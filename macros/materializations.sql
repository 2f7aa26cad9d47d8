{#
    Staging and intermediate models are replaced in one statement. dbt's own materializations build beside the old
    relation, rename both and look for indexes and grants, which takes longer than most of these models do.
    Nobody reads them during a build, and DuckDB replaces a relation in one transaction.
#}
{% materialization plain_table, adapter='duckdb' %}
    {{ return(indexbook.replace_relation('table')) }}
{% endmaterialization %}

{% materialization plain_view, adapter='duckdb' %}
    {{ return(indexbook.replace_relation('view')) }}
{% endmaterialization %}

{% macro replace_relation(type) %}
    {%- set relation = this.incorporate(type=type) -%}
    {%- set existing = load_cached_relation(this) -%}
    {%- if existing is not none and existing.type != type -%}
        {%- do run_query('drop ' ~ existing.type ~ ' ' ~ existing) -%}
    {%- endif -%}
    {%- if pre_hooks %}{{ run_hooks(pre_hooks, inside_transaction=false) }}{{ run_hooks(pre_hooks) }}{% endif -%}
    {#- One statement is a transaction by itself. -#}
    {%- call statement('main', auto_begin=pre_hooks or post_hooks) -%}
        create or replace {{ type }} {{ relation }} as (
            {{ sql }}
        )
    {%- endcall -%}
    {%- if post_hooks %}{{ run_hooks(post_hooks) }}{% endif -%}
    {%- if pre_hooks or post_hooks %}{% do adapter.commit() %}{% endif -%}
    {%- if post_hooks %}{{ run_hooks(post_hooks, inside_transaction=false) }}{% endif -%}
    {{ return({'relations': [relation]}) }}
{% endmacro %}
