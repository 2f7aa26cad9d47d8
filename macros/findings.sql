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

{#
    dbt needs a model's parents before it has a graph to look them up in, so a script writes them into int_occurrences.
    This stops the build if a model of findings has been added since, so that its findings are never lost.
#}
{% macro require_every_finding_model() %}
    {%- set nodes = graph.nodes if execute and graph is defined and graph.nodes else {} -%}
    {%- for node in nodes.values() if node.fqn[:2] == ['indexbook', 'intermediate']
        and var('build_' ~ node.fqn[-2], true) -%}
        {%- if node.resource_type == 'model' and node.name.endswith('_findings') and node.name != 'int_findings'
            and node.unique_id not in nodes['model.indexbook.int_occurrences'].depends_on.nodes -%}
            {{ exceptions.raise_compiler_error(node.name ~ ' is not yet read by int_occurrences. Run `make derived`.') }}
        {%- endif -%}
    {%- endfor -%}
{% endmacro %}
