{#
    Slowly changing facts are stored as intervals: a row holds from valid_from up to, but not on, valid_to.
#}

{% macro in_force(intervals, day) -%}
    ({{ intervals }}.valid_from <= {{ day }} and {{ day }} < {{ intervals }}.valid_to)
{%- endmacro %}

{% macro overlap(one, other) -%}
    ({{ one }}.valid_from < {{ other }}.valid_to and {{ other }}.valid_from < {{ one }}.valid_to)
{%- endmacro %}

{# The valid_to of a row that holds until the next row of its partition starts. #}
{% macro until_next(valid_from, partition_by) -%}
    coalesce(
        lead({{ valid_from }}) over (partition by {{ partition_by }} order by {{ valid_from }}),
        {{ end_of_time() }}
    )
{%- endmacro %}

{#
    Joining daily rows to intervals on the security alone compares each day with every interval of that
    security. Joining on a bucket of five weeks as well leaves one or two, and needs no sort. Time begins on a
    Wednesday, and a bucket on a Monday, so that no week lies in two.
#}
{% macro date_bucket(day) %}(({{ day }} - {{ beginning_of_time() }} + 2) // 35){% endmacro %}

{% macro each_date_bucket(first, last) -%}
    cast(unnest(range({{ date_bucket(first) }}, {{ date_bucket(last) }} + 1)) as integer)
{%- endmacro %}

{# The intervals of each parent and security, with those that touch or overlap joined into one. #}
{% macro unbroken_spells(intervals) -%}
    select parent_id, security_key, min(valid_from) as valid_from, max(valid_to) as valid_to
    from (
        select *, count_if(starts_spell) over (partition by parent_id, security_key order by valid_from) as spell
        from (
            select *, coalesce(valid_from > max(valid_to) over earlier, true) as starts_spell
            from {{ intervals }}
            where valid_from < valid_to
            window earlier as (
                partition by parent_id, security_key order by valid_from, valid_to
                rows between unbounded preceding and 1 preceding
            )
        )
    )
    group by parent_id, security_key, spell
{%- endmacro %}
