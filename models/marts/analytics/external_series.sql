with

-- A month-end value that is dated on a weekend is that of Friday's close.
dated as (
    select
        series_id,
        if(stated_date = last_day(stated_date), {{ last_business_day_of_month('stated_date') }}, date) as date,
        stated_date,
        level
    from {{ ref('stg_external_levels') }}
)

select
    series_id,
    date,
    level
from dated
qualify row_number() over (partition by series_id, date order by stated_date = date desc, stated_date desc) = 1
