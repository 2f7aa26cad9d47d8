with

limits as (select * from {{ ref('int_limits') }}),
reviews as (select * from {{ ref('int_index_reviews') }}),
members as (select * from {{ ref('int_members') }}),
selected as (select * from {{ ref('int_limit_members') }}),
solutions as (select * from {{ ref('int_limit_solutions') }}),

-- The groups that a min_weight is written for: the one that it names, or each that has a member and no row.
floors as (
    select distinct
        limits.* replace (coalesce(limits.group_id, {{ group_of('members', 'limits.level') }}) as group_id),
        limits.group_id is null as is_general,
        reviews.review_date
    from limits
    inner join reviews using (index_id)
    inner join members using (members_key)
    where
        limits.min_weight > 0 and not reviews.is_official and reviews.method <> 'min_vol'
        and (limits.group_id is not null or limits.level not in ('security', 'issuer'))
)

select
    'warning' as severity,
    'min_weight_not_applied' as check_name,
    'index_limits' as table_name,
    min(floors.review_date) as date,
    concat(
        floors.index_id, ' selects no security of the ', floors.level, ' ', floors.group_id, ' at ',
        {{ counted('count(*)', 'review') }},
        ', so its min_weight (',
        floors.source_file,
        ', line ' || floors.source_line,
        ') does not apply there.'
    ) as message
from floors
anti join selected using (index_id, review_date, level, group_id)
anti join limits as own
    on
        floors.is_general
        and floors.index_id = own.index_id
        and floors.level = own.level
        and floors.group_id = own.group_id
where floors.group_id is not null
group by floors.index_id, floors.level, floors.group_id, floors.source_file, floors.source_line

union all by name

select
    'warning' as severity,
    'bands_widened' as check_name,
    'index_limits' as table_name,
    min(review_date) as date,
    concat(
        'The limits of ', index_id,
        (
            select ' (' || min_by({{ row_of('limits', 'index_limits') }}, limits.source_line) || ')' from limits
            where limits.index_id = solutions.index_id
        ),
        ' cannot be met as they stand at ', {{ counted('count(*)', 'review') }},
        ', first on ',
        min(review_date),
        '. Its bands are widened by up to ',
        {{ as_percent('max(solutions.widening)') }},
        '. See review_limits.'
    ) as message
from solutions
inner join reviews using (index_id, review_date)
where solutions.widening > 0 and not reviews.is_official
group by solutions.index_id
