select index_id, date, returns.exposure, returns.volatility
from {{ ref('int_derived_returns') }} as returns
semi join {{ ref('int_derived_levels') }} using (index_id, date)
