{# Where a row came from, for a message: `shares.csv, line 5`. #}
{% macro row_of(row, table) -%}
    concat(coalesce({{ row }}.source_file, '{{ table }}'), ', line ' || {{ row }}.source_line)
{%- endmacro %}

{# The `file` and `line` of the first row that a message names, in brackets or at its start. Both are null if it names none. #}
{% macro row_named_in(message) -%}
    nullif(
        regexp_extract('(' || {{ message }}, '\(((?:[^()]|\([^()]*\))+?), line (\d+)[):;]', ['file', 'line']),
        {'file': '', 'line': ''}
    )
{%- endmacro %}

{# An amount in words: `USD 26.1 bn`. #}
{% macro as_money(amount, currency) -%}
    {{ currency }} || ' ' || case
        when abs({{ amount }}) >= 1e9 then format('{:,.1f} bn', {{ amount }} / 1e9)
        when abs({{ amount }}) >= 1e6 then format('{:,.1f} m', {{ amount }} / 1e6)
        else format('{:,.0f}', {{ amount }})
    end
{%- endmacro %}

{# The ratio of a usual split or reverse split that is nearest to a positive ratio, or 1. #}
{% macro nearest_split(ratio) -%}
    pow(
        list_min([
            {'miss': abs(ln({{ times_off(ratio) }} / usual)), 'ratio': usual}
            for usual in [1, 1.5, 2, 3, 4, 5, 6, 7, 8, 10, 12, 15, 20, 25, 30, 40, 50]
        ]).ratio,
        sign(ln({{ ratio }}))
    )
{%- endmacro %}

{# The change of unit in a positive ratio: a power of ten from 100 up that is near it, or else one of 1,000, or 1. #}
{% macro nearest_unit(ratio) -%}
    case
        when {{ times_off(ratio) }} < 75 then 1
        when abs(log10({{ ratio }}) - round(log10({{ ratio }}))) < 0.125 then pow(10, round(log10({{ ratio }})))
        else pow(1000, round(log10({{ ratio }}) / 3))
    end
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
