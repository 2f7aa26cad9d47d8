{{ config(meta={'scope': 'index'}) }}

-- Section 2.2.3. The score is 1 + Z for a composite Z of 0 or more, and 1 / (1 - Z) for one below 0. A composite that
-- was standardized again is winsorized first.
{% set limit = var('winsorization_limit') %}

select
    index_id,
    review_date,
    security_id,
    scores.score,
    if(indexes.rescore_within is null, composite_z, greatest(-{{ limit }}, least({{ limit }}, composite_z))) as z,
    if(z >= 0, 1 + z, 1 / (1 - z)) as expected_score
from {{ ref('factor_scores') }} as scores
inner join {{ ref('int_indexes') }} as indexes using (index_id)
where {{ differ('scores.score', 'expected_score') }}
