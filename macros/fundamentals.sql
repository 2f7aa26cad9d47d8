{#
    An aggregate over int_known_fundamentals: `value` from the newest fresh row that meets `condition`.
    The period comes before the publication date, so a late restatement never displaces a newer period.
#}
{% macro from_newest_row(value, condition) -%}
    arg_max_null({{ value }}, (period_end, available_date)) filter (where is_fresh and {{ condition }})
{%- endmacro %}
