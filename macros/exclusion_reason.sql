{#
    The rule that leaves a security out of a review. `index` is its row of int_indexes. `eligibility` and `selection`
    are its rows of int_eligibility and int_selection, which are null where it has none.
#}
{% macro exclusion_reason(was_held, index, eligibility, selection) -%}
    {%- set place, target = selection ~ '.place', selection ~ '.target' -%}
    coalesce(
        if({{ was_held }}, {{ eligibility }}.bar_if_held, {{ eligibility }}.bar_if_new),
        case
            when {{ eligibility }}.rank is null then 'not_in_parent'
            when {{ index }}.method = 'min_vol' then 'not_optimal'
            when {{ was_held }} and {{ exact(place ~ ' - ' ~ index ~ '.exit_limit * ' ~ target) }} > 0
                then 'below_buffer'
            when {{ was_held }} then 'buffer_full'
            when {{ exact(place ~ ' - ' ~ eligibility ~ '.size - ' ~ target) }} < 0 then 'displaced_by_buffer'
            else 'below_cutoff'
        end
    )
{%- endmacro %}
