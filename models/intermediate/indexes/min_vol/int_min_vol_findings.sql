with

solutions as (select * from {{ ref('int_min_vol_solutions') }}),
candidates as (select * from {{ ref('int_min_vol_candidates') }}),
official as (select * from {{ ref('int_official_weights') }}),

capacities as (
    select
        index_id,
        review_date,
        count(*) as securities,
        {{ exact('sum(max_weight)') }} as capacity
    from candidates
    where is_eligible_if_new or is_eligible_if_held
    group by index_id, review_date
)

select
    if(solutions.solver_status = 'solved', 'notice', 'warning') as severity,
    if(solutions.solver_status = 'solved', 'min_vol_limits_relaxed', 'min_vol_review_skipped') as check_name,
    'min_vol_constraints' as table_name,
    review_date as date,
    concat(
        'The review of ', index_id, ' on ', review_date,
        case
            when solutions.solver_status = 'solved' then ' is solved only'
            when solutions.solver_status = 'no_history' then ' is skipped: there are too few weekly returns'
            when coalesce(capacities.capacity, 0) < 1
                then printf(
                    ' is skipped as infeasible: the largest weights of its %d securities add up to only %.1f%%',
                    coalesce(capacities.securities, 0), 100 * coalesce(capacities.capacity, 0)
                )
            else ' is skipped as infeasible: no weights were found that meet every limit, even'
        end,
        case
            when solutions.solver_status <> 'no_history' and capacities.capacity >= 1
                then concat(
                    ' with ', printf('turnover up to %g%% and ', 100 * solutions.turnover_limit),
                    printf('a smallest weight of %g%%', 100 * solutions.smallest_weight)
                )
        end,
        '.',
        if(len(solutions.conflicts) > 0, concat(
            ' Given the largest weight that each security may have, these limits conflict: ',
            array_to_string(solutions.conflicts, ', '),
            '. Loosen one in min_vol_constraints.'
        ), '')
    ) as message
from solutions
left join capacities using (index_id, review_date)
anti join official using (index_id, review_date)
where solutions.solver_status <> 'solved' or solutions.relaxations > 0
