-- A business day's own level comes before one that is dated on a weekend.
select
    series_id,
    date,
    level
from {{ ref('stg_external_levels') }}
qualify row_number() over (partition by series_id, date order by stated_date = date desc, stated_date desc) = 1
