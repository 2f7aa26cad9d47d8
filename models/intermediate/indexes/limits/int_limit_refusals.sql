{{ config(post_hook='{{ indexbook.refuse_if_any_rows() }}') }}

with

solutions as (select * from {{ ref('int_limit_solutions') }}),
reviews as (select * from {{ ref('int_index_reviews') }}),
bounds as (select * from {{ ref('int_limit_bounds') }}),
indexes as (select * from {{ ref('int_indexes') }}),

first_failures as (
    select
        solutions.*,
        count(*) over (partition by index_id) - 1 as later_failures
    from solutions
    inner join reviews using (index_id, review_date)
    where solutions.status <> 'solved' and not reviews.is_official
    qualify review_date = min(review_date) over (partition by index_id)
),

conflicts as (
    select
        index_id,
        review_date,
        widening,
        unnest(conflict_levels) as level,
        unnest(conflict_groups) as group_id,
        unnest(conflict_is_upper) as is_upper
    from first_failures
),

described as (
    select
        index_id,
        level,
        group_id,
        conflicts.is_upper,
        if(
            conflicts.is_upper, {{ upper_limit('bounds', 'widening') }}, {{ lower_limit('bounds', 'widening') }}
        ) as weight,
        conflicts.is_upper and coalesce(weight = bounds.issuer_cap, false) as is_issuer_cap,
        if(is_issuer_cap, null, bounds.source_file) as rule_file,
        if(is_issuer_cap, null, bounds.source_line) as rule_line
    from conflicts
    inner join bounds using (index_id, review_date, level, group_id)
),

-- The groups that one row limits are told together.
phrases as (
    select
        index_id,
        rule_file,
        rule_line,
        concat(
            level, ' ', array_to_string(list(group_id order by group_id)[:4], ', '),
            if(count(*) > 4, concat(' and ', count(*) - 4, ' more'), ''),
            if(is_upper, ' at most ', ' at least '), {{ as_percent('sum(weight)') }}, if(count(*) > 1, ' in all', ''),
            ' (',
            if(is_issuer_cap, 'issuer_cap', concat(coalesce(rule_file, 'index_limits'), ', line ' || rule_line)),
            ')'
        ) as phrase
    from described
    group by index_id, level, is_upper, is_issuer_cap, rule_file, rule_line
),

listed as (
    select
        index_id,
        string_agg(phrase, '; ' order by phrase) as phrases,
        min((rule_file, rule_line)) filter (where rule_line is not null) as first_row
    from phrases
    group by index_id
)

select
    coalesce(listed.first_row[1], indexes.source_file, 'index_limits') as source_file,
    coalesce(listed.first_row[2], indexes.source_line) as source_line,
    concat(
        'the limits of ', index_id, ' cannot be met at the review of ', first_failures.review_date,
        if(first_failures.later_failures > 0, concat(' and ', first_failures.later_failures, ' later'), ''),
        if(first_failures.widening > 0, ', even with each band wider by ' || {{ as_percent('widening') }}, ''),
        '. ',
        case first_failures.status
            when 'conflict' then 'These conflict: ' || listed.phrases
            when 'large_issuers'
                then concat(
                    'The large issuer rule conflicts with its other limits, or has too few issuers: those above ',
                    {{ as_percent('indexes.large_issuer_threshold') }}, ' (large_issuer_threshold) may hold only ',
                    {{ as_percent('indexes.large_issuer_total') }}, ' (large_issuer_total)'
                )
            else 'They leave so little room that the solver finds no weights. Loosen one of them'
        end
    ) as cause
from first_failures
inner join indexes using (index_id)
left join listed using (index_id)
