{# A string literal. Whatever a user puts in a variable stays text. #}
{% macro sql_text(value) %}'{{ value | string | replace("'", "''") }}'{% endmacro %}

{# A variable that picks from a list, as a string literal. #}
{% macro one_of(name, choices) -%}
    {%- if execute and var(name) not in choices -%}
        {{ refuse('The variable ' ~ name ~ ' is ' ~ var(name) ~ '. It must be one of ' ~ choices | join(', ') ~ '.') }}
    {%- endif -%}
    {{ sql_text(var(name)) }}
{%- endmacro %}

{# A variable that holds one name or a list of names, as a SQL list. #}
{% macro text_list(names) -%}
    cast([
        {%- for name in ([names] if names is string else names) -%}
            {{ sql_text(name) }}{{ ', ' if not loop.last }}
        {%- endfor -%}
    ] as varchar[])
{%- endmacro %}

{# In a message: 1 review, 2 reviews. #}
{% macro counted(count, noun) %}concat({{ count }}, ' {{ noun }}', if({{ count }} = 1, '', 's')){% endmacro %}
