with

reviews as (select * from {{ ref('int_index_reviews') }}),
members as (select * from {{ ref('int_members') }}),
limits as (select * from {{ ref('int_limits') }}),

levels as (
    select distinct index_id, level from limits
    where max_weight = 0
),

grouped as (
    select
        index_id,
        reviews.review_date,
        members.security_key,
        levels.level,
        {{ group_of('members', 'levels.level') }} as group_id
    from levels
    inner join reviews using (index_id)
    inner join members using (members_key)
    where reviews.rule_kind = 'full' and reviews.method <> 'min_vol' and group_id is not null
)

-- A group's own row replaces the row for each group.
select grouped.*
from grouped
left join limits as own using (index_id, level, group_id)
left join limits as general
    on grouped.index_id = general.index_id and grouped.level = general.level and general.group_id is null
where if(own.level is null, general.max_weight, own.max_weight) = 0
