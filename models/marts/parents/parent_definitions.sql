-- depends_on: {{ ref('int_parent_rule_refusals') }}

select
    * exclude (source_file, source_line) replace (
        array_to_string(countries, ' ') as countries,
        array_to_string(list_sort(list_distinct(review_months)), ' ') as review_months
    )
from {{ ref('int_parent_rules') }}
