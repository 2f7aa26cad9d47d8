{# count * ln(count / expected), the building block of a likelihood ratio. It is 0 for a count of 0. #}
{% macro log_likelihood_term(count, expected) -%}
    case when {{ count }} > 0 then ({{ count }}) * ln(({{ count }}) / ({{ expected }})) else 0 end
{%- endmacro %}

{#
    The chance that a chi-squared variable with one degree of freedom exceeds `statistic`, to about 14 digits.
    DuckDB has no erfc. Small values take the gamma function's series, and large ones Craig's integral.
#}
{% macro chi_squared_p_value(statistic) -%}
    {%- set half = '(' ~ statistic ~ ' / 2)' -%}
    case
        when {{ half }} <= 0 then 1
        when {{ half }} < 2
            then 1 - list_sum([exp((n + 0.5) * ln({{ half }}) - {{ half }} - lgamma(n + 1.5)) for n in range(40)])
        else list_avg([exp(-{{ half }} / pow(sin((n + 0.5) * pi() / 400), 2)) for n in range(200)])
    end
{%- endmacro %}

{# The quantile of a sorted list, interpolated linearly. DuckDB's own takes only a constant fraction. #}
{% macro quantile_of(ordered, fraction) -%}
    {%- set place = exact('1 + (len(' ~ ordered ~ ') - 1) * ' ~ fraction) -%}
    {%- set below = ordered ~ '[cast(floor(' ~ place ~ ') as bigint)]' -%}
    {{ below }} + ({{ ordered }}[cast(ceil({{ place }}) as bigint)] - {{ below }}) * ({{ place }} % 1)
{%- endmacro %}
