with

external_levels as (select * from {{ ref('external_series') }}),
span as (select * from {{ ref('int_market_span') }}),

-- A level carries forward until the next one, and the last stands for its own day only.
spells as (
    select *, coalesce(lead(date) over (partition by series_id order by date) - 1, date) as last_day
    from external_levels
),

days as (select series_id, {{ each_day('spells.date', 'last_day') }} as date, level from spells)

-- An external series has one level, which stands for all three return types.
select days.series_id, unnest(['price', 'gross', 'net']) as return_type, days.date, days.level
from days
cross join span
where {{ is_business_day('days.date') }} and days.date <= span.last_date
