{# Aggregates over rows of returns. docs/analytics.md gives the formulas. #}

{% macro annualized_volatility(returns, per_year, window='') -%}
    stddev_samp({{ returns }}) {{ window }} * sqrt({{ per_year }})
{%- endmacro %}

{# Mean over deviation, a year. Null where the deviation is no more than rounding. #}
{% macro reward_to_risk(returns, per_year) -%}
    case
        when stddev_samp({{ returns }}) > 1e-12
            then avg({{ returns }}) / stddev_samp({{ returns }}) * sqrt({{ per_year }})
    end
{%- endmacro %}

{# The least-squares slope on the parent's returns. Null where those differ by no more than rounding. #}
{% macro beta(returns, parent_returns) -%}
    case when stddev_pop({{ parent_returns }}) > 1e-12 then regr_slope({{ returns }}, {{ parent_returns }}) end
{%- endmacro %}

{# The index's compound return over the parent's, in the months that meet `condition`, each scaled to `length` months. #}
{% macro capture(monthly_return, parent_return, condition, length) -%}
    {%- set months = 'filter (where ' ~ condition ~ ')' -%}
    {{ divide(
        'pow(product(1 + ' ~ monthly_return ~ ') ' ~ months ~ ', ' ~ length ~ ' / count(*) ' ~ months ~ ') - 1',
        'pow(product(1 + ' ~ parent_return ~ ') ' ~ months ~ ', ' ~ length ~ ' / count(*) ' ~ months ~ ') - 1'
    ) }}
{%- endmacro %}
