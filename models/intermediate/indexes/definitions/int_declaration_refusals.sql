{{ config(post_hook='{{ indexbook.refuse_if_any_rows() }}') }}

-- The loader checks a user's files against their declarations. These checks also cover edited seeds,
-- and the tables of a host project.
{%- for name in [
    'index_definitions', 'index_regions', 'factor_weights', 'hedged_indexes', 'withholding_taxes', 'descriptors',
    'review_dates', 'score_terms', 'index_screens', 'index_limits', 'parent_rules', 'derived_indexes',
] %}
{{ broken_declarations(name, ref('stg_' ~ name)) }}
{{ 'union all' if not loop.last }}
{%- endfor %}
