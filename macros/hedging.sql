{# The hedge formula on a day of int_hedge_terms, given the roll_level and sizing_level of its month's `roll`. #}
{% macro hedged_level(roll, day) -%}
    ({{ roll }}.roll_level * {{ day }}.growth + {{ roll }}.sizing_level * {{ day }}.impact)
{%- endmacro %}

{# The same, scaled by official over computed on the day's `anchor`, if it has one. #}
{% macro anchored_hedged_level(roll, day) -%}
    {{ hedged_level(roll, day) }} * coalesce({{ divide(day ~ '.anchor.level', hedged_level(roll, day ~ '.anchor')) }}, 1)
{%- endmacro %}

{# The one-month forward at which lending in either currency earns the same. Spot is per unit of the home currency. #}
{% macro parity_forward(spot, foreign_rate, home_rate) -%}
    {{ spot }} * (1 + {{ foreign_rate }} / 12) / (1 + {{ home_rate }} / 12)
{%- endmacro %}
