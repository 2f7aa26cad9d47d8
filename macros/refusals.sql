{#
    Input that the rules cannot be applied to stops the build. The `indexbook` command looks for this
    marker in dbt's errors, prints what follows it, and exits with status 2.
#}
{% macro refusal_marker() %}Input refused:{% endmacro %}

{% macro refuse(cause) %}
    {{ exceptions.raise_compiler_error(refusal_marker() ~ '\n' ~ cause) }}
{% endmacro %}

{# The post-hook of a model whose rows (source_file, source_line, cause) are reasons to stop. #}
{% macro refuse_if_any_rows(relation=none, most=50) %}
    select
        error(concat_ws(
            chr(10),
            '{{ refusal_marker() }}',
            array_to_string(list(problem order by source_file, source_line, problem)[:{{ most }}], chr(10)),
            case when count(*) > {{ most }} then concat('and ', count(*) - {{ most }}, ' more') end
        ))
    from (
        select *, concat(source_file, ', line ' || source_line, ': ', cause) as problem from {{ relation or this }}
    )
    having count(*) > 0
{% endmacro %}

{# Refusal rows for what breaks the key or the rules declared for an input table. #}
{% macro broken_declarations(name, relation) -%}
    {%- set meta = input_declaration(name).config.meta if execute else {'key': ['1']} -%}
    select
        coalesce(max(source_file), '{{ name }}') as source_file,
        max(source_line) as source_line,
        concat('more than one row for ', concat_ws(', ', {{ meta.key | join(', ') }})) as cause
    from {{ relation }}
    group by {{ meta.key | join(', ') }}
    having count(*) > 1
    {%- set rules = [] -%}
    {%- for column in meta.get('required_columns', []) -%}
        {%- do rules.append([column, '"' ~ column ~ '" is not null', 'must be filled in']) -%}
    {%- endfor -%}
    {%- for column, choices in meta.get('choices', {}).items() -%}
        {%- set cause = 'must be one of ' ~ choices | join(', ') -%}
        {%- do rules.append([column, '"' ~ column ~ '" in ' ~ text_list(choices), cause]) -%}
    {%- endfor -%}
    union all
    select * from (
        select
            coalesce(source_file, '{{ name }}'),
            source_line,
            unnest(cast([
                {%- for column, condition, cause in rules + meta.get('rules', []) %}
                case
                    when not ({{ condition }})
                        then concat({{ meta.key[0] }}, ': {{ column }} ', "{{ column }}" || ' ', {{ sql_text(cause) }})
                end,
                {%- endfor %}
            ] as varchar[])) as cause
        from {{ relation }}
        {%- for column, condition, cause in rules + meta.get('rules', []) %}
        {{ 'where' if loop.first else 'or' }} not ({{ condition }})
        {%- endfor %}
    )
    where cause is not null
{%- endmacro %}

{# More `union all` branches of refusal rows, for the input tables that did not come through the loader. #}
{% macro problems_in_unchecked_sources() -%}
    {%- for table in (graph.sources.values() if execute else []) if table.package_name == 'indexbook' -%}
        {%- if table.config.meta.get('system') and not keeps_ledger() %}
            union all
            {{ broken_declarations(table.name, input_table(table.name)) }}
            {%- for column, target in table.config.meta.get('references', {}).items() %}
                {%- set other, key = target.split('.') %}
                union all
                select distinct '{{ table.name }}', null, concat({{ column }}, ' is not in {{ other }}')
                from {{ input_table(table.name) }}
                where {{ column }} not in (select {{ key }} from {{ input_table(other) }})
            {%- endfor %}
        {%- endif -%}
    {%- endfor -%}
{%- endmacro %}
