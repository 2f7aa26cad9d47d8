with

candidates as (select * from {{ ref('int_min_vol_candidates') }})

-- Volatility has no rows: it is what the index is free to change.
select index_id, review_date, security_key, parent_weight, 'country' as limit_type, country as category, 1 as loading
from candidates
union all
select index_id, review_date, security_key, parent_weight, 'sector', sector, 1
from candidates
union all
select index_id, review_date, security_key, parent_weight, 'factor', factor, exposure
from candidates unpivot (exposure for factor in (size, value, quality, momentum))
