{{ config(meta={'scope': 'index'}) }}

select *
from {{ ref('descriptor_scores') }}
where
    not coalesce(abs(z_score) <= {{ var('winsorization_limit') }} + 1e-12, false)
    or not coalesce(abs(relative_z_score) <= {{ var('winsorization_limit') }} + 1e-12, false)
