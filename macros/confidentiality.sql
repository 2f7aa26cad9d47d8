{#
    An aggregate over one row per contributor, with its `assets` and its `base` value: why the figure that they
    make up would say too much about one asset or one contributor. Null where it is safe.
#}
{% macro disclosure_risk(contributors) -%}
    case
        when sum({{ contributors }}.assets) < {{ var('property_min_assets') }} then 'too_few_assets'
        when count(*) < {{ var('property_min_contributors') }} then 'too_few_contributors'
        when {{ exact('max(' ~ contributors ~ '.base) / sum(' ~ contributors ~ '.base)') }}
            > {{ var('property_max_contributor_share') }}
            then 'dominant_contributor'
    end
{%- endmacro %}
