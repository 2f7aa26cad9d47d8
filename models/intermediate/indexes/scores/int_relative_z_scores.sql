{{ config(materialized='plain_view') }}

with

z_scores as not materialized (select * from {{ ref('int_z_scores') }}),
peer_groups as (select * from {{ ref('int_peer_groups') }}),
wanted as (select * from {{ ref('int_wanted_descriptors') }}),

-- Z-scores are standardized again among peers, filled values included.
peered as not materialized (
    select
        scoring_key,
        security_key,
        peer_groups.sector_group,
        peer_groups.peer_key,
        descriptor,
        z_scores.value,
        z_scores.z_score
    from z_scores
    inner join peer_groups using (sample_key, security_key)
    semi join wanted using (scoring_key, descriptor)
),

peers as (
    select scoring_key, peer_key, descriptor, avg(z_score) as mean, stddev_pop(z_score) as deviation from peered
    group by scoring_key, peer_key, descriptor
),

standardized as (
    select peered.*, {{ standardize('z_score', 'peers.mean', 'peers.deviation') }} as raw_z
    from peered
    left join peers using (scoring_key, peer_key, descriptor)
)

select
    * exclude (raw_z, peer_key),
    if(peer_key is null, z_score, {{ winsorize('raw_z') }}) as relative_z_score
from standardized
