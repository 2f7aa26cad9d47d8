with

definitions as (select * from {{ ref('int_definitions') }}),
factor_weights as (select * from {{ ref('int_factor_weights') }}),
stated as (select * from {{ ref('stg_factor_weights') }})

select
    'warning' as severity,
    'factor_weights_do_not_sum_to_one' as check_name,
    'factor_weights' as table_name,
    printf('The factor weights of %s sum to %g, not 1. They are used as they are.', index_id, sum(weight)) as message
from factor_weights
semi join definitions on factor_weights.index_id = definitions.index_id and definitions.enabled
group by index_id
having abs(sum(weight) - 1) > 1e-6

union all by name

select
    'warning' as severity,
    'rule_not_applied' as check_name,
    'factor_weights' as table_name,
    concat(stated.index_id, ' has score_terms, so its factor_weights are not applied. Remove one of the two.')
        as message
from stated
anti join factor_weights on stated.index_id = factor_weights.stated_by
anti join factor_weights as own on stated.index_id = own.index_id
where stated.source_line is not null
group by stated.index_id
