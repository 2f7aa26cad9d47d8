with

stated as (select * from {{ of_wanted_indexes(input_table('parent_rules'), 'parent_id') }}),
templates as (select * from {{ ref('parent_templates') }})

-- A blank cell takes that of the template, and then the default. An own target_count replaces the template's coverage.
select
    stated.* replace (
        {%- for column in [
            'countries', 'min_traded_ratio', 'min_trading_frequency', 'min_float_factor', 'min_months_listed'
        ] %}
        coalesce(stated.{{ column }}, templates.{{ column }}) as {{ column }},
        {%- endfor %}
        {%- for column in ['entry_limit', 'exit_limit', 'member_relief'] %}
        coalesce(stated.{{ column }}, templates.{{ column }}, 1) as {{ column }},
        {%- endfor %}
        coalesce(stated.target_coverage, if(stated.target_count is null, templates.target_coverage, null))
            as target_coverage,
        coalesce(stated.select_within, templates.select_within, 'universe') as select_within,
        coalesce(stated.rank_by, 'issuer_value') as rank_by,
        coalesce(stated.review_months, '{{ var("review_months") | map("int") | join(" ") }}') as review_months,
        coalesce(nullif(stated.review_day, 'none'), 'last') as review_day,
        coalesce(stated.data_lag_months, 1) as data_lag_months,
        coalesce(stated.source_file, 'parent_rules') as source_file
    )
from stated
left join templates on stated.based_on = templates.template_id
