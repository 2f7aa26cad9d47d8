{{ config(meta={'scope': 'index'}) }}

-- Section 2.2.1. The z-scores, filled ones included, are standardized and winsorized again among peers: in the book,
-- the members of one region and sector group. An index with no peer groups keeps its z-scores.
{% set limit = var('winsorization_limit') %}

with

scores as not materialized (select * from {{ ref('descriptor_scores') }}),

members as (
    select * from {{ members_grouped_by('peer_groups') }}
),

peers as (
    select
        members.group_number,
        scores.descriptor,
        avg(scores.z_score) as mean,
        stddev_pop(scores.z_score) as deviation,
        {{ z_score_tolerance('scores.z_score') }} as tolerance
    from scores
    inner join members using (index_id, review_date, security_id)
    group by members.group_number, scores.descriptor
),

expected as (
    select
        scores.*,
        coalesce(peers.tolerance, 0) as tolerance,
        case
            when indexes.peer_groups is null then scores.z_score
            -- A minimum volatility review that was skipped has scores, but no dates by which to find the peers.
            when members.group_number is null then scores.relative_z_score
            when deviation < 1e-12 then 0
            else greatest(-{{ limit }}, least({{ limit }}, (scores.z_score - mean) / deviation))
        end as expected_z_score
    from scores
    left join {{ ref('int_indexes') }} as indexes using (index_id)
    left join members using (index_id, review_date, security_id)
    left join peers using (group_number, descriptor)
)

select index_id, review_date, security_id, descriptor, z_score, relative_z_score, expected_z_score
from expected
where {{ differ('relative_z_score', 'expected_z_score', 'tolerance') }}
