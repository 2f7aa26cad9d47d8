{# The hedge formula on a day of int_hedge_terms, given the levels in a row of `rolls`. #}
{% macro hedged_level(day) -%}
    (rolls.roll_level * {{ day }}.growth + rolls.sizing_level * {{ day }}.impact)
{%- endmacro %}

{# The same, scaled by official over computed on the day's `anchor`, if it has one. #}
{% macro anchored_hedged_level(day) -%}
    {{ hedged_level(day) }} * coalesce({{ divide(day ~ '.anchor.level', hedged_level(day ~ '.anchor')) }}, 1)
{%- endmacro %}
