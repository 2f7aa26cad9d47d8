{{ config(post_hook='{{ indexbook.refuse_if_any_rows() }}') }}

with

starts as (select * from {{ ref('int_starts') }}),
parents as (select * from {{ ref('int_parents') }}),
levels as (select * from {{ ref('stg_official_levels') }}),

unsupported as (
    select
        index_id,
        concat(
            'cannot start at its official review of ', last_official_date, ', because it has no official levels'
        ) as cause
    from (
        select * from starts
        where kind = 'index' and last_official_date > first_date
    )
    anti join levels using (index_id)
    union all
    select
        starts.index_id,
        concat(
            'cannot start on ', starts.built_from, ', because its official levels lack the days from ',
            parents.first_date, ' until ', starts.first_date
        ) as cause
    from starts
    inner join parents on starts.index_id = parents.parent_id
    where starts.built_from is not null and parents.first_date < starts.first_date
)

select
    '--since' as source_file,
    cast(null as integer) as source_line,
    concat(
        index_id, ' ', cause, '. Run once without --since, and lock it with `indexbook lock DIR --index ', index_id, '`'
    ) as cause
from unsupported
