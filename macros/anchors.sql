{#
    The rows of `computed`, with each level scaled by official over computed on the latest official day up to it,
    or on the first if there is none. The caller imports int_official_levels as `official`. Most indexes have no
    official level, and go round the sort that an as-of join needs.
#}
{% macro anchored(computed) -%}
    select
        {{ computed }}.* exclude (level),
        {{ computed }}.level as computed_level,
        coalesce(if(anchors.day = {{ computed }}.date, anchors.level, {{ computed }}.level * anchors.scale), {{ computed }}.level)
            as level
    from (from {{ computed }} semi join official using (index_id)) as {{ computed }}
    asof left join (
        select
            index_id,
            return_type,
            currency,
            date as day,
            if(day = min(day) over (partition by index_id, return_type, currency), {{ beginning_of_time() }}, day)
                as valid_from,
            official.level,
            {{ divide('official.level', computed ~ '.level') }} as scale
        from official
        inner join {{ computed }} using (index_id, return_type, currency, date)
    ) as anchors
        on
            {{ computed }}.index_id = anchors.index_id
            and {{ computed }}.return_type = anchors.return_type
            and {{ computed }}.currency = anchors.currency
            and {{ computed }}.date >= anchors.valid_from
    union all
    select * exclude (level), level as computed_level, level
    from {{ computed }}
    anti join official using (index_id)
{%- endmacro %}
