{# A run with the variable `since` leaves out the locked past. models/intermediate/since says where everything starts. #}

{# The most weekly returns that any descriptor or risk model reads. #}
{% macro look_back_weeks() -%}
    greatest({{ var('volatility_weeks') }}, {{ var('beta_weeks') }}, {{ var('min_vol_weeks') }})
{%- endmacro %}

{# A column of int_market_start, or the beginning of time if the market is whole. #}
{% macro market_day(market_start, name) -%}
    (select coalesce(min({{ name }}), {{ beginning_of_time() }}) from {{ market_start }})
{%- endmacro %}

{# Whether a day comes before `start`, which is null where nothing is left out. #}
{% macro is_left_out(day, start) %}coalesce({{ day }} < {{ start }}, false){% endmacro %}

{# Intervals of shares, from the close before their index's start, so that the start's own day is valued in full. #}
{% macro held_from_start(positions, starts) -%}
    select
        {{ positions }}.* replace (
            greatest({{ positions }}.valid_from, {{ add_business_days(starts ~ '.built_from', -1) }}) as valid_from
        )
    from {{ positions }}
    left join {{ starts }} using (index_id)
    where not {{ is_left_out(positions ~ '.valid_to', starts ~ '.built_from') }}
{%- endmacro %}
