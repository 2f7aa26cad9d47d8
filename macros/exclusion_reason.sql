{#
    The rule that leaves a security out of a review. The caller joins int_indexes as `indexes`, and outer joins
    int_eligibility as `eligibility` and int_selection as `selection`.
#}
{% macro exclusion_reason(was_held) -%}
    coalesce(
        if({{ was_held }}, eligibility.bar_if_held, eligibility.bar_if_new),
        case
            when eligibility.rank is null then 'not_in_parent'
            when indexes.method = 'min_vol' then 'not_optimal'
            when {{ was_held }} and {{ exact('selection.place - indexes.exit_limit * selection.target') }} > 0
                then 'below_buffer'
            when {{ was_held }} then 'buffer_full'
            when {{ exact(
                'selection.place - if(indexes.target_coverage is null, 1, eligibility.coverage) - selection.target'
            ) }} < 0
                then 'displaced_by_buffer'
            else 'below_cutoff'
        end
    )
{%- endmacro %}
