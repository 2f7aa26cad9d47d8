-- Book, section 2.2.1 and appendix II: a member's peers are those of the same region and sector group.
--
-- An index can name other peer_groups. Region and sector group are then `All` unless it names them too, and
-- other_groups lists the member's group under each of the rest, such as `[GB, coal]`.

with

reviews as (select * from {{ ref('int_index_reviews') }}),
members as (select * from {{ ref('int_members') }}),

-- Reviews with one scoring_key have the same peers, so any of them will do.
scorings as (
    select
        scoring_key,
        parent_id,
        review_date,
        data_date,
        peer_groups,
        [name for name in peer_groups if name not in ('region', 'sector_group')] as other_groupings,
        min(members_key) as members_key
    from reviews
    group by scoring_key, parent_id, review_date, data_date, peer_groups
)

-- Members that lack an attribute are peers of each other.
select
    scorings.scoring_key,
    scorings.parent_id,
    scorings.review_date,
    scorings.data_date,
    members.security_key,
    members.sector_group,
    members.closing_parent_weight,
    scorings.peer_groups is not null as has_peers,
    if(list_contains(scorings.peer_groups, 'region'), members.region, 'All') as peer_region,
    if(list_contains(scorings.peer_groups, 'sector_group'), members.sector_group, 'All') as peer_sector_group,
    cast(coalesce({{ groups_of('members', 'scorings.other_groupings') }}, []) as varchar) as other_groups
from scorings
inner join members on scorings.members_key = members.members_key
