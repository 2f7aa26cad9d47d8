-- int_limit_bounds limits what the rules select. These limits are for what the index holds, which also comes from
-- official reviews and spin-offs.

with

members as (select * from {{ ref('int_watched_members') }}),
limits as (select * from {{ ref('int_limits') }}),
indexes as (select * from {{ ref('int_indexes') }}),
solutions as (select * from {{ ref('int_limit_solutions') }}),

groups as (
    select
        index_id,
        review_date,
        level,
        group_id,
        sum(parent_weight) as group_weight,
        sum(buffered_weight) as selected_weight,
        {{ band_centre('level', 'group_weight', 'sum(group_weight * sign(count(buffered_weight))) over own_level') }}
            as centre,
        row_number() over (
            own_level order by {{ exact('selected_weight') }} desc nulls last, group_weight desc, group_id asc
        ) = 1 as is_largest
    from members
    group by index_id, review_date, level, group_id
    window own_level as (partition by index_id, review_date, level)
),

-- A group's own row replaces the row for each group.
limited as (
    select
        groups.*,
        groups.selected_weight is not null as is_selected,
        if(own.level is null, general, own) as stated,
        if(groups.level = 'issuer', if(groups.is_largest, indexes.largest_issuer_cap, indexes.issuer_cap), null) as cap
    from groups
    inner join indexes using (index_id)
    left join limits as own using (index_id, level, group_id)
    left join limits as general
        on groups.index_id = general.index_id and groups.level = general.level and general.group_id is null
    where groups.group_id is not null
),

-- A group in which the review selected nothing can still gain a spin-off. Only the caps and max_weight hold for it.
bounds as (
    select
        *,
        greatest(0, if(is_selected, stated.min_weight, null)) as least_weight,
        least(1, stated.max_weight, if(is_selected, stated.max_parent_multiple * group_weight, null), cap)
            as most_weight,
        if(is_selected, stated.band, null) as band
    from limited
),

widenings as (
    select index_id, review_date, widening from solutions
    where status = 'solved'
)

select
    index_id,
    review_date,
    bounds.level,
    bounds.group_id,
    {{ lower_limit('bounds', 'widenings.widening') }} as lower_limit,
    {{ upper_limit('bounds', 'widenings.widening') }} as upper_limit
from bounds
left join widenings using (index_id, review_date)
where lower_limit > 0 or upper_limit < 1
