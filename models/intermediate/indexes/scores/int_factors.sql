select
    scoring_key,
    security_key,
    factor,
    coalesce(sum(term), 0) as z_score
from {{ ref('int_factor_terms') }}
where factor is not null
group by scoring_key, security_key, factor
