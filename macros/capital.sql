{# Basel's charge for one figure: its latest value, or the multiplier times its mean, whichever is higher. #}
{% macro basel_charge(latest, mean, multiplier) -%}
    case when {{ mean }} is not null then greatest({{ latest }}, {{ multiplier }} * {{ mean }}, 0) end
{%- endmacro %}
