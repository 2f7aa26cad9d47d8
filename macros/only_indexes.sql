{# The ids that the variable only_indexes names, as a SQL list. #}
{% macro named_indexes() %}{{ text_list(var('only_indexes')) }}{% endmacro %}

{# Whether the variable only_indexes narrows the run. Risk and property are no part of an index, so it leaves them out. #}
{% macro is_narrowed() %}{{ 'true' if var('only_indexes') else 'false' }}{% endmacro %}

{#
    The rows of a table without those of the indexes that the variable only_indexes leaves out, so that they can neither
    cost time nor refuse the run. Rules that an index inherits from its bases stay, with `keeps_bases`.
#}
{% macro of_wanted_indexes(rows, id_column='index_id', keeps_bases=false) -%}
    {%- if var('only_indexes') -%}
        (
            select * from {{ rows }}
            where {{ id_column }} not in (
                select index_id from {{ ref('stg_unwanted_indexes') }}{{ ' where not is_base' if keeps_bases }}
            )
        )
    {%- else -%}
        {{ rows }}
    {%- endif -%}
{%- endmacro %}
