with

definitions as (select * from {{ ref('int_definitions') }}),
listed_parents as (select distinct parent_id from {{ ref('int_named_parents') }}),
reviews as (select * from {{ ref('int_index_reviews') }}),
official as (select * from {{ ref('stg_official_constituents') }}),
hedged as (select * from {{ ref('stg_hedged_indexes') }}),
periods as (select * from {{ ref('int_hedge_periods') }}),

skipped as (
    select
        definitions.*,
        listed_parents.parent_id is not null as has_parent,
        -- Nobody asked for a shipped index whose parent is not in the data.
        has_parent or definitions.source_line is not null or definitions.method = 'given'
        or definitions.index_id in (select official.index_id from official) as is_wanted
    from definitions
    left join listed_parents on definitions.parent_id = listed_parents.parent_id
    anti join reviews on definitions.index_id = reviews.index_id
    where
        definitions.enabled and (exists (from listed_parents) or exists (from official) or definitions.method = 'given')
)

select
    'warning' as severity,
    'index_skipped' as check_name,
    'index_definitions' as table_name,
    source_file,
    source_line,
    concat(
        index_id, ' is skipped: ',
        case
            when method = 'given' then 'it has no rows in official_constituents. Add them, or set enabled to false.'
            when not has_parent
                then concat(
                    'its parent ', parent_id, ' has no rows in parent_constituents or parent_rules. Check its ',
                    'spelling, or set enabled to false.'
                )
            else concat(
                'its parent ', parent_id,
                ' has no members at any review. A first review needs a year of prices, or a first_review_date.'
            )
        end
    ) as message
from skipped
where is_wanted

union all by name

select
    'notice' as severity,
    'index_skipped' as check_name,
    'index_definitions' as table_name,
    concat(
        'Shipped indexes, with their hedges and risk portfolios, are skipped if the data lacks their parent: ',
        string_agg(concat(index_id, ' (', parent_id, ')'), ', ' order by index_id), '.'
    ) as message
from skipped
where not is_wanted and exists (from listed_parents)
having count(*) > 0

union all by name

select
    if(hedged.source_line is null, 'notice', 'warning') as severity,
    'index_skipped' as check_name,
    'hedged_indexes' as table_name,
    hedged.source_file,
    hedged.source_line,
    concat(
        hedged.index_id, ' is skipped: ', hedged.underlying_index_id, ' has no levels. See why that index has none, ',
        'or remove the hedge.'
    ) as message
from hedged
anti join periods on hedged.index_id = periods.index_id
anti join
    skipped
    on hedged.underlying_index_id = skipped.index_id and not skipped.is_wanted and hedged.source_line is null
where exists (from listed_parents)
