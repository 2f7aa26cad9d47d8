{# A ratio with a zero denominator is missing. DuckDB would give infinity or NaN. #}
{% macro divide(numerator, denominator) %}(({{ numerator }}) / nullif({{ denominator }}, 0)){% endmacro %}

{# Clips to the limit. It is a `case` because greatest() and least() would turn a null into the limit. #}
{% macro winsorize(z_score) -%}
    {%- set limit = var('winsorization_limit') -%}
    case
        when {{ z_score }} > {{ limit }} then {{ limit }}
        when {{ z_score }} < -{{ limit }} then -{{ limit }}
        else {{ z_score }}
    end
{%- endmacro %}

{# A z-score, 0 where the values are all equal but for rounding. Missing stays missing. #}
{% macro standardize(value, mean, deviation) -%}
    case
        when {{ value }} is null then null
        when {{ deviation }} < 1e-12 then 0
        else ({{ value }} - {{ mean }}) / {{ deviation }}
    end
{%- endmacro %}

{# For comparing with a threshold or rounding to a count: 40 * (1 - 0.2) is 32, not 31.999999999999996. #}
{% macro exact(number) %}round({{ number }}, 10){% endmacro %}

{# The same for an amount of any size: ten significant digits. #}
{% macro significant(number) %}cast(printf('%.9e', {{ number }}) as double){% endmacro %}

{# US dollars, or the one currency of a market that has no FX rates. #}
{% macro base_currency() %}(select base.currency from {{ ref('int_base_currency') }} as base){% endmacro %}

{# An amount in one currency as an amount in another. Rates are units per US dollar. #}
{% macro convert(amount, from_currency, from_rate, to_currency, to_rate) -%}
    {{ amount }} * case when {{ from_currency }} = {{ to_currency }} then 1 else {{ to_rate }} / {{ from_rate }} end
{%- endmacro %}

{# Unlike least(), this keeps a null. #}
{% macro at_most_one(fraction) %}if({{ fraction }} > 1, 1, {{ fraction }}){% endmacro %}

{% macro finite(number) %}case when isfinite({{ number }}) then {{ number }} end{% endmacro %}

{# A close, moved past the events between two rows of int_running_terms: what a share should then be worth. #}
{% macro carried_past(close, before, after) -%}
    {{ close }} * ({{ before }}.shares / {{ after }}.shares)
    - least(({{ after }}.paid - {{ before }}.paid) / {{ after }}.shares, {{ close }} * ({{ before }}.shares / {{ after }}.shares))
{%- endmacro %}
