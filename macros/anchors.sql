{# Official levels replace computed ones, and the other days of the series are scaled to meet them. #}

{#
    One row for each official level, with the scale that it sets: official over computed. `date` is the day from
    which the scale applies. The first scale of a series also applies to all the days before it.
#}
{% macro official_scales(official, computed) -%}
    select
        index_id,
        return_type,
        currency,
        {{ official }}.date as official_date,
        if(official_date = min(official_date) over series, {{ beginning_of_time() }}, official_date) as date,
        {{ official }}.level as official_level,
        {{ divide(official ~ '.level', computed ~ '.level') }} as scale
    from {{ official }}
    inner join {{ computed }} using (index_id, return_type, currency, date)
    window series as (partition by index_id, return_type, currency)
{%- endmacro %}

{# The level to publish for a row of `computed`, beside the row of `official_scales` that applies to it, if any. #}
{% macro anchored_level(computed, scales) -%}
    if(
        {{ computed }}.date = {{ scales }}.official_date,
        {{ scales }}.official_level,
        {{ computed }}.level * coalesce({{ scales }}.scale, 1)
    )
{%- endmacro %}
