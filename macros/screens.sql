{#
    A screen's threshold, from its `number`, its basis and operator, and the field's parent_mean and `ordered` values.
    For a rank it is the N-th largest or smallest value, or the last of them if there are fewer.
#}
{% macro threshold_of(number) -%}
    case
        when basis = 'parent_mean' then {{ number }} * parent_mean
        when basis = 'percentile' then {{ quantile_of('ordered', number) }}
        else ordered[if(operator = 'at_least', -1, 1) * cast(least({{ number }}, len(ordered)) as bigint)]
    end
{%- endmacro %}

{# Whether a member's value, or its group_id, passes a screen with this threshold or list. #}
{% macro passes_screen(threshold, listed) -%}
    case
        when value is null and group_id is null then if_missing = 'pass'
        when operator = 'present' then true
        when operator = 'in' then list_contains({{ listed }}, group_id)
        when operator = 'not_in' then not list_contains({{ listed }}, group_id)
        when operator = 'at_least' then {{ exact('value - ' ~ threshold) }} >= 0
        when operator = 'above' then {{ exact('value - ' ~ threshold) }} > 0
        when operator = 'at_most' then {{ exact('value - ' ~ threshold) }} <= 0
        when operator = 'below' then {{ exact('value - ' ~ threshold) }} < 0
    end
{%- endmacro %}
