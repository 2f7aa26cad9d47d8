{#
    An input table in which a security that changed its id goes by its first. An id's rows count up to its change,
    and only from after the last row of the ids before it, so that a history that a vendor repeats under the new
    id counts once. With `each`, that holds for each value of that column by itself. With `are_events`, an earlier
    row counts too, unless those ids have one within a week of it. A row with no date counts from `counts_from`.
    `id_changes` is stg_id_changes.
#}
{% macro under_first_id(table, id_changes, day, each="''", rows='true', are_events=false) -%}
    (
        with
        stated as not materialized (
            select *, coalesce({{ day }}, {{ beginning_of_time() }}) as row_day, {{ each }} as row_kind
            from {{ table }}
            where {{ rows }}
        ),
        ids as (select * from {{ id_changes }}),
        covered as (
            select
                later.security_id, stated.row_kind, max(stated.row_day) as last_day
                {{- ', list(stated.row_day) as days' if are_events }}
            from stated
            inner join ids on stated.security_id = ids.security_id and stated.row_day between ids.rows_from and ids.valid_to
            inner join ids as later on ids.first_id = later.first_id and ids.valid_to <= later.valid_from
            group by later.security_id, stated.row_kind
        )
        select
            stated.* exclude (row_day, row_kind) replace (coalesce(ids.first_id, security_id) as security_id),
            if({{ day }} is null and covered.last_day is not null, ids.valid_from, stated.row_day) as counts_from
        from stated
        left join ids using (security_id)
        left join covered using (security_id, row_kind)
        -- Nearly every row is of a security with one id, and needs no other test.
        where ids.first_id is null or (
            coalesce({{ day }} between ids.rows_from and ids.valid_to, true)
            and (
                coalesce({{ day }} > covered.last_day, true)
                {%- if are_events %}
                or list_min([abs(other - stated.row_day) for other in covered.days]) > 7
                {%- endif %}
            )
        )
    )
{%- endmacro %}

{# One id as the first of its security. #}
{% macro first_id(id_changes, security_id) -%}
    coalesce(
        (select ids.first_id from {{ id_changes }} as ids where ids.security_id = {{ security_id }}),
        {{ security_id }}
    )
{%- endmacro %}
