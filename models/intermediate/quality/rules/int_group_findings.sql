with

indexes as (select * from {{ ref('int_indexes') }}),
screens as (select * from {{ ref('int_screens') }}),
limits as (select * from {{ ref('int_limits') }}),
group_names as (select * from {{ ref('int_group_names') }}),
securities as (select * from {{ ref('stg_securities') }}),
attributes as (select * from {{ ref('stg_security_attributes') }}),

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

own_names as (
    select
        unnest([concat(attribute, ' values'), 'attributes']) as subject,
        unnest([value, attribute]) as written,
        count(*) as uses,
        min_by({{ row_of('attributes', 'security_attributes') }}, (source_file, source_line)) as place
    from attributes
    group by attribute, value
)

select
    'warning' as severity,
    'group_matches_nothing' as check_name,
    table_name,
    concat(
        source_file, ', line ' || source_line, ': no security has the ', field, ' ', group_id, '. Check its spelling.'
    ) as message
from named_groups
anti join known_groups using (field, group_id)

union all by name

select
    'warning' as severity,
    'lookalike_names' as check_name,
    'security_attributes' as table_name,
    concat(
        'The ', subject, ' ', string_agg(distinct written, ' and ' order by written),
        ' look alike, but are taken to be different. Check the rarer spelling (', min_by(place, (uses, place)), ').'
    ) as message
from own_names
-- A+ and A- are different ratings, so only punctuation that could end a phrase is overlooked.
group by subject, rtrim(strip_accents({{ loosely('written') }}), '.,;:')
having count(distinct written) > 1
