with

weeks as (select * from {{ ref('int_review_weeks') }})

-- The weeks end on or before the data date, so the risk model knows nothing later.
select
    data_date,
    week_end,
    pow(0.5, weeks_back / {{ var('min_vol_half_life_weeks') }}) as weight,
    {{ var('min_vol_factors') }} as factor_count
from weeks
where weeks_back < {{ var('min_vol_weeks') }}
