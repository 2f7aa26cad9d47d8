with

levels as (select * from {{ ref('int_levels') }}),
index_values as (select * from {{ ref('int_index_values') }}),
indexes as (select * from {{ ref('int_indexes') }}),
members as (select * from {{ ref('stg_parent_constituents') }}),

empty as (
    select levels.index_id, min(levels.date) as first_date, max(levels.date) as last_date
    from levels
    left join index_values on levels.index_id = index_values.index_id and levels.date = index_values.date
    where
        levels.return_type = 'price'
        and levels.currency <> 'LOCAL'
        and levels.computed_level is not null
        and coalesce(index_values.closing_value, 0) = 0
    group by levels.index_id
),

-- An index is cited by its definition, and a parent by the row of the last member to leave.
cited as (
    select
        empty.*,
        coalesce(indexes.source_file, members.source_file) as source_file,
        coalesce(indexes.source_line, members.source_line) as source_line
    from empty
    left join indexes on empty.index_id = indexes.index_id
    left join members on empty.index_id = members.parent_id and empty.first_date >= members.start_date
    qualify row_number() over (partition by empty.index_id order by members.end_date desc, members.source_line asc) = 1
)

select
    'warning' as severity,
    'index_empty' as check_name,
    'parent_constituents' as table_name,
    first_date as date,
    source_file,
    source_line,
    concat(
        index_id, ' holds nothing after some closes from ', first_date, ' to ', last_date,
        ', and its level stands still. All its securities have left. Check the end dates in parent_constituents, and ',
        'the mergers and delistings in corporate_events.'
    ) as message
from cited
