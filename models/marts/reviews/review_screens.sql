with

results as (select * from {{ ref('int_screen_results') }}),
screens as (select * from {{ ref('int_screens') }}),
barred as (select * from {{ ref('int_barred_members') }}),
periods as (select * from {{ ref('int_review_periods') }}),
pre_review as (select * from {{ ref('int_pre_review_weights') }}),
ids as (select * from {{ ref('int_security_ids') }}),

failures as (
    select results.*, screens.field, screens.operator, screens.listed, screens.member_listed
    from results
    inner join screens using (index_id, screen_id)
    union all by name
    select
        * exclude (level),
        concat('max_weight 0 on ', level) as screen_id,
        level as field,
        'not_in' as operator,
        [group_id] as listed,
        [group_id] as member_listed,
        true as fails_if_new,
        true as fails_if_held
    from barred
)

select
    index_id,
    review_date,
    ids.security_id,
    failures.screen_id,
    failures.field,
    failures.operator,
    failures.value,
    pre_review.weight is not null as was_constituent,
    if(was_constituent, failures.member_threshold, failures.threshold) as threshold,
    failures.group_id as text_value,
    array_to_string(if(was_constituent, failures.member_listed, failures.listed), '|') as listed_values
from failures
semi join periods using (index_id, review_date)
left join pre_review using (index_id, review_date, security_key)
inner join ids on failures.security_key = ids.security_key and {{ in_force('ids', 'failures.review_date') }}
where if(was_constituent, failures.fails_if_held, failures.fails_if_new)
