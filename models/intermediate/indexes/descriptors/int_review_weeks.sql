with

reviews as (select distinct data_date from {{ ref('int_wanted_descriptors') }}),

weeks as (
    select
        data_date,
        {{ friday_on_or_before('data_date') }} as last_friday,
        {{ look_back_weeks() }} as week_count,
        cast(unnest(range(week_count)) as integer) as weeks_back
    from reviews
)

select
    data_date,
    last_friday - 7 * weeks_back as week_end,
    weeks_back
from weeks
