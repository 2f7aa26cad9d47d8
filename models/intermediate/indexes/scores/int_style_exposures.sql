{%- set styles = ['size', 'value', 'quality', 'momentum', 'volatility'] -%}

with

factors as (select * from {{ ref('int_factors') }}),
peer_groups as (select * from {{ ref('int_peer_groups') }}),

side_by_side as (
    select
        scoring_key,
        security_key,
        {%- for factor in styles[1:] %}
        sum(if(factors.factor = '{{ factor }}', factors.z_score, 0)) as {{ factor }}_z,
        {%- endfor %}
        ln(peer_groups.closing_parent_weight) as size_z
    from factors
    inner join peer_groups using (scoring_key, security_key)
    group by scoring_key, security_key, peer_groups.closing_parent_weight
)

-- Each factor in standard deviations across the universe, so that one limit or one chart fits them all.
select
    {%- for style in styles %}
    {%- set z = style ~ '_z' %}
    {{ standardize(z, 'avg(' ~ z ~ ') over peers', 'stddev_pop(' ~ z ~ ') over peers') }} as {{ style }},
    {%- endfor %}
    *
from side_by_side
window peers as (partition by scoring_key)
