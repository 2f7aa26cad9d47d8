{# Rules for the terms of events, which the levels and the next open share. #}

{# Whether a special dividend adjusts the price. Both are per share held the day before it takes effect. #}
{% macro is_large_dividend(amount, previous_price) -%}
    coalesce({{ exact(divide(amount, previous_price)) }} >= {{ var('large_dividend_threshold') }}, false)
{%- endmacro %}

{# The part of a holding that a row of stg_tender_offers bought in the end. #}
{% macro final_proration() -%}
    {{ at_most_one('coalesce(proration, sought_fraction / participation_fraction)') }}
{%- endmacro %}
