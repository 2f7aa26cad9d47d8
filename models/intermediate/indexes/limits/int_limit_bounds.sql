with

selected as (select * from {{ ref('int_limit_members') }}),
members as (select * from {{ ref('int_members') }}),
limits as (select * from {{ ref('int_limits') }}),
indexes as (select * from {{ ref('int_indexes') }}),

parent_groups as (
    select
        members_key,
        levels.level,
        {{ group_of('members', 'levels.level') }} as group_id,
        sum(members.parent_weight) as parent_weight
    from members
    inner join (select distinct members_key, level from selected) as levels using (members_key)
    group by members_key, levels.level, group_id
),

-- A band lies around the parent weight, rescaled over the groups that have a selected security.
-- There, the securities that lack the attribute count as one more group.
held_groups as (
    select
        selected.index_id,
        selected.review_date,
        selected.level,
        selected.group_id,
        parent_groups.parent_weight,
        sum(selected.buffered_weight) as weight_before,
        {{ band_centre(
            'selected.level', 'parent_groups.parent_weight', 'sum(parent_groups.parent_weight) over own_level'
        ) }} as centre,
        row_number() over (
            own_level
            order by {{ exact('weight_before') }} desc, parent_groups.parent_weight desc, selected.group_id asc
        ) as size_order
    from selected
    inner join parent_groups
        on
            selected.members_key = parent_groups.members_key
            and selected.level = parent_groups.level
            and selected.group_id is not distinct from parent_groups.group_id
    group by selected.index_id, selected.review_date, selected.level, selected.group_id, parent_groups.parent_weight
    window own_level as (partition by selected.index_id, selected.review_date, selected.level)
),

-- A group's own row replaces the row for each group.
limited as (
    select
        held_groups.*,
        if(own.level is null, general, own) as stated,
        case
            when held_groups.level <> 'issuer' then null
            when held_groups.size_order = 1 then indexes.largest_issuer_cap
            else indexes.issuer_cap
        end as issuer_cap
    from held_groups
    inner join indexes using (index_id)
    left join limits as own using (index_id, level, group_id)
    left join limits as general
        on held_groups.index_id = general.index_id and held_groups.level = general.level and general.group_id is null
    where held_groups.group_id is not null
)

-- The lower limit is the greater of least_weight and centre - band, and the upper the lesser of most_weight and
-- centre + band. They are kept apart because only the band can widen.
select
    * exclude (stated),
    greatest(0, stated.min_weight) as least_weight,
    least(1, stated.max_weight, stated.max_parent_multiple * parent_weight, issuer_cap) as most_weight,
    stated.band,
    stated.source_file,
    stated.source_line
from limited
where coalesce(stated.min_weight, stated.max_weight, stated.band, stated.max_parent_multiple, issuer_cap) is not null
