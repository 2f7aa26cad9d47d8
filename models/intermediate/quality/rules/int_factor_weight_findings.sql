with

definitions as (select * from {{ ref('int_definitions') }}),
factor_weights as (select * from {{ ref('int_factor_weights') }}),
stated as (select * from {{ ref('stg_factor_weights') }})

select
    'warning' as severity,
    'factor_weights_do_not_sum_to_one' as check_name,
    'factor_weights' as table_name,
    concat(
        'The factor weights of ', factor_weights.index_id,
        ' (' || min_by({{ row_of('stated', 'factor_weights') }}, stated.source_line) || ')',
        printf(' sum to %g, not 1. They are used as they are.', sum(factor_weights.weight))
    ) as message
from factor_weights
left join stated on factor_weights.stated_by = stated.index_id and factor_weights.factor = stated.factor
semi join definitions on factor_weights.index_id = definitions.index_id and definitions.enabled
group by factor_weights.index_id
having abs(sum(factor_weights.weight) - 1) > 1e-6

union all by name

select
    'warning' as severity,
    'rule_not_applied' as check_name,
    'factor_weights' as table_name,
    concat(
        stated.index_id, ' has score_terms, so its factor_weights are not applied (',
        min_by({{ row_of('stated', 'factor_weights') }}, stated.source_line), '). Remove one of the two.'
    ) as message
from stated
anti join factor_weights on stated.index_id = factor_weights.stated_by
anti join factor_weights as own on stated.index_id = own.index_id
where stated.source_line is not null
group by stated.index_id
