with

reviews as (select * from {{ ref('int_index_reviews') }}),
members as (select * from {{ ref('int_members') }}),

-- Reviews with one scoring_key have the same peers, so any of them will do.
scorings as (
    select
        scoring_key,
        min(members_key) as members_key,
        any_value(peer_groups) as peer_groups
    from reviews
    group by scoring_key
)

-- Members that lack an attribute are peers of each other.
select
    scorings.scoring_key,
    members.sample_key,
    members.security_key,
    members.sector_group,
    members.closing_parent_weight,
    case
        when scorings.peer_groups is not null
            then min(members.security_key) over (
                partition by scorings.scoring_key, {{ groups_of('members', 'scorings.peer_groups') }}
            )
    end as peer_key
from scorings
inner join members on scorings.members_key = members.members_key
