-- Book, section 2.2.1: the region-relative z-score, within each region and sector group.
--
--     relative z = (z - mean of the peers' z) / deviation of the peers' z, winsorized at +/-3
--
-- An index can choose other peers, or none (int_peer_groups). Filled z-scores count like any other.

-- As a view it saves a quarter of the time, since int_factor_terms stores the same rows.
{{ config(materialized='plain_view') }}

with

z_scores as (select * from {{ ref('int_z_scores') }}),
peer_groups as (select * from {{ ref('int_peer_groups') }}),
wanted as (select * from {{ ref('int_wanted_descriptors') }}),

members as (
    select peer_groups.*, descriptor, z_scores.value, z_scores.z_score
    from z_scores
    inner join peer_groups using (parent_id, review_date, data_date, security_key)
    semi join wanted using (scoring_key, score_transform, descriptor)
),

peers as (
    select
        scoring_key, descriptor, peer_region, peer_sector_group, other_groups,
        avg(z_score) as mean,
        stddev_pop(z_score) as deviation
    from members
    group by scoring_key, descriptor, peer_region, peer_sector_group, other_groups
),

standardized as (
    select members.*, {{ standardize('members.z_score', 'peers.mean', 'peers.deviation') }} as relative_z
    from members
    left join peers using (scoring_key, descriptor, peer_region, peer_sector_group, other_groups)
)

select
    scoring_key,
    security_key,
    sector_group,
    descriptor,
    value,
    z_score,
    if(has_peers, {{ winsorize('relative_z') }}, z_score) as relative_z_score
from standardized
