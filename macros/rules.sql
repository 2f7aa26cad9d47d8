{# A name as people type it: without its case, spaces or underscores. #}
{% macro loosely(name) %}regexp_replace(lower({{ name }}), '[\s_]', '', 'g'){% endmacro %}

{#
    The rows of a rule table that hold for each index: its own, and those of its bases whose key it does not
    have itself. `lineage` is int_index_lineage.
#}
{% macro inherited(stated, lineage, key=[]) -%}
    select {{ lineage }}.index_id, {{ lineage }}.base_id as stated_by, {{ stated }}.* exclude (index_id)
    from {{ stated }}
    inner join {{ lineage }} on {{ stated }}.index_id = {{ lineage }}.base_id
    qualify {{ lineage }}.depth = min({{ lineage }}.depth) over (
        partition by {{ ([lineage ~ '.index_id'] + key) | join(', ') }}
    )
{%- endmacro %}

{# A country's region in an index's map of regions, where `*` stands for every country that has no row. #}
{% macro region_of(country, regions) -%}
    if({{ regions }} is null, 'All', coalesce({{ regions }}[{{ country }}], {{ regions }}['*']))
{%- endmacro %}

{# Each security's attributes on the data dates of some reviews, as a map. Each is that of its latest row up to then. #}
{% macro attributes_on_data_dates(reviews, stated) -%}
    select data_date, security_id as first_id, map(list(attribute), list(value)) as attributes
    from (
        select
            days.data_date,
            {{ stated }}.security_id,
            {{ stated }}.attribute,
            arg_max({{ stated }}.value, ({{ stated }}.stated_date, {{ stated }}.value)) as value
        from (select distinct data_date from {{ reviews }}) as days
        inner join {{ stated }} on days.data_date >= {{ stated }}.date
        group by days.data_date, {{ stated }}.security_id, {{ stated }}.attribute
    )
    group by data_date, security_id
{%- endmacro %}

{# The group of a row of int_members under a grouping, `security` or `issuer`. Null if it lacks the attribute. #}
{% macro group_of(member, grouping) -%}
    case {{ grouping }}
        when 'universe' then 'All'
        when 'security' then {{ member }}.first_id
        when 'issuer' then {{ member }}.issuer_id
        when 'region' then {{ member }}.region
        when 'country' then {{ member }}.country
        when 'sector' then cast({{ member }}.gics_sector as varchar)
        when 'sector_group' then {{ member }}.sector_group
        when 'currency' then {{ member }}.currency
        else {{ member }}.attributes[{{ grouping }}]
    end
{%- endmacro %}

{# The same under a list of groupings at once. #}
{% macro groups_of(member, groupings) -%}
    [{{ group_of(member, 'each_grouping') }} for each_grouping in {{ groupings }}]
{%- endmacro %}

{# The group of int_group_names that a user's text names: by an exact match if there is one. #}
{% macro named_group(group_names, field, text) -%}
    coalesce(
        (
            select first(known.group_id order by known.group_id = {{ text }} desc, known.group_id)
            from {{ group_names }} as known
            where known.field = {{ field }} and known.spelling = {{ loosely(text) }}
        ),
        {{ text }}
    )
{%- endmacro %}

{# A fraction in a message: 0.045 is 4.5%. #}
{% macro as_percent(fraction) %}printf('%.4g%%', 100 * {{ fraction }}){% endmacro %}

{# The words of a cell such as `3 6 9 12` or `region, sector`. #}
{% macro words(cell) %}regexp_extract_all({{ cell }}, '[^\s,;|]+'){% endmacro %}

{# The months of a cell such as `3 6 9 12`. One that cannot be read is null. #}
{% macro month_numbers(cell) -%}
    [
        if(regexp_full_match(word, '(0?[1-9]|1[0-2])(\.0)?'), try_cast(word as integer), null)
        for word in {{ words(cell) }}
    ]
{%- endmacro %}

{# For a refusal: the names of these kinds that int_fields has. #}
{% macro known_fields(fields, kinds) -%}
    (
        select '. There are: ' || string_agg(known.field, ', ' order by known.kind desc, known.field)
        from {{ fields }} as known
        where list_contains({{ kinds }}, known.kind)
    )
{%- endmacro %}

{# What a band lies around. A grouping's parent weights are rescaled over the groups that have a selected security. #}
{% macro band_centre(level, parent_weight, selected_total) -%}
    {{ divide(parent_weight, 'if(' ~ level ~ " in ('security', 'issuer'), 1, " ~ selected_total ~ ')') }}
{%- endmacro %}

{# The limits of a row of int_limit_bounds, once its band has been widened. #}
{% macro lower_limit(bounds, widening) -%}
    greatest({{ bounds }}.least_weight, {{ bounds }}.centre - {{ bounds }}.band - coalesce({{ widening }}, 0))
{%- endmacro %}

{% macro upper_limit(bounds, widening) -%}
    least({{ bounds }}.most_weight, {{ bounds }}.centre + {{ bounds }}.band + coalesce({{ widening }}, 0))
{%- endmacro %}
