select
    series_id,
    date,
    level
from {{ ref('stg_external_levels') }}
qualify row_number() over (partition by series_id, date order by stated_date desc) = 1
