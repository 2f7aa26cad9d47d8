-- depends_on: {{ ref('int_definition_refusals') }}
-- depends_on: {{ ref('int_rule_refusals') }}
-- depends_on: {{ ref('int_parent_rule_refusals') }}

with

definitions as (select * from {{ ref('int_definitions') }}),
parent_rules as (select * from {{ ref('int_parent_rules') }}),
parents as (select * from {{ ref('int_named_parents') }})

select
    index_id, review_months, reweight_months, review_day, data_lag_months, weights_lag_days, calendar_id,
    extra_reviews = 'parent_changes' or weighting = 'price' as has_extra_reviews,
    source_file, source_line
from definitions
semi join parents using (parent_id)
where enabled and method <> 'given'

union all by name

select
    parent_id as index_id, review_months, review_day, data_lag_months, 0 as weights_lag_days, calendar_id,
    source_file, source_line
from parent_rules
