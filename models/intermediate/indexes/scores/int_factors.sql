-- Book, section 2.2.1: quality, value, momentum and volatility, each a weighted mean of relative z-scores.
--
--     factor = the sum of its descriptors' terms

select
    scoring_key,
    security_key,
    factor,
    coalesce(sum(term), 0) as z_score
from {{ ref('int_factor_terms') }}
where factor is not null
group by scoring_key, security_key, factor
