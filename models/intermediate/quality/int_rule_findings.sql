with

indexes as (select * from {{ ref('int_indexes') }}),
settings as (select * from {{ ref('int_index_settings') }}),
screens as (select * from {{ ref('int_screens') }}),
limits as (select * from {{ ref('int_limits') }}),
group_names as (select * from {{ ref('int_group_names') }}),
securities as (select * from {{ ref('stg_securities') }}),
reviews as (select * from {{ ref('int_index_reviews') }}),
members as (select * from {{ ref('int_members') }}),
selected as (select * from {{ ref('int_limit_members') }}),
solutions as (select * from {{ ref('int_limit_solutions') }}),

known_groups as (
    select field, group_id from group_names
    where has_securities
    union distinct
    select unnest(['security', 'issuer']), unnest([security_id, issuer_id]) from securities
),

named_groups as (
    select
        'index_screens' as table_name,
        field,
        unnest(list_concat(listed, member_listed)) as group_id,
        source_file,
        source_line
    from screens
    semi join indexes using (index_id)
    union distinct
    select 'index_limits', level, group_id, source_file, source_line
    from limits
    semi join indexes using (index_id)
    where group_id is not null
),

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
    'group_matches_nothing' as check_name,
    table_name,
    cast(null as date) as date,
    concat(
        source_file, ', line ' || source_line, ': no security has the ', field, ' ', group_id, '. Check its spelling.'
    ) as message
from named_groups
anti join known_groups using (field, group_id)

union all
select
    'warning',
    'min_weight_not_applied',
    'index_limits',
    min(floors.review_date),
    concat(
        floors.index_id, ' selects no security of the ', floors.level, ' ', floors.group_id, ' at ',
        {{ counted('count(*)', 'review') }}, ', so its min_weight (', floors.source_file, ', line ' || floors.source_line,
        ') does not apply there.'
    )
from floors
anti join selected using (index_id, review_date, level, group_id)
anti join limits as own
    on floors.is_general and floors.index_id = own.index_id and floors.level = own.level and floors.group_id = own.group_id
where floors.group_id is not null
group by floors.index_id, floors.level, floors.group_id, floors.source_file, floors.source_line

union all
select
    'warning',
    'bands_widened',
    'index_limits',
    min(review_date),
    concat(
        'The limits of ', index_id, ' cannot be met as they stand at ', {{ counted('count(*)', 'review') }},
        ', first on ', min(review_date), '. Its bands are widened by up to ', {{ as_percent('max(solutions.widening)') }},
        '. See review_limits.'
    )
from solutions
inner join reviews using (index_id, review_date)
where solutions.widening > 0 and not reviews.is_official
group by index_id

union all
select
    'warning',
    'rule_not_applied',
    'index_definitions',
    null,
    concat(
        index_id, ' has the method ', indexes.method, ', which has no use for ',
        string_agg(settings.setting, ', ' order by settings.setting), '. Clear it, or choose another method.'
    )
from settings
inner join indexes using (index_id)
where not settings.is_used and settings.stated_by = index_id and indexes.source_line is not null
group by index_id, indexes.method

union all
select
    'warning',
    'rule_not_applied',
    'index_limits',
    null,
    concat(index_id, ' has the method ', indexes.method, ', which cannot apply the index_limits of its base.')
from indexes
where indexes.method in ('min_vol', 'given') and index_id in (select limits.index_id from limits)

union all
select
    'warning',
    'lookalike_names',
    'security_attributes',
    null,
    concat(
        'The ', field, ' values ', string_agg(distinct group_id, ' and ' order by group_id),
        ' look alike, but are taken to be different.'
    )
from group_names
where field not in ('currency', 'country', 'region')
group by field, spelling
having count(distinct group_id) > 1
