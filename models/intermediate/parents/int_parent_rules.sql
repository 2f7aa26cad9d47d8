with

stated as (select * from {{ ref('stg_parent_rules') }})

-- A month that cannot be read is null, and is refused.
select
    * replace (
        {{ month_numbers('review_months') }} as review_months,
        {{ words('upper(countries)') }} as countries
    )
from stated
