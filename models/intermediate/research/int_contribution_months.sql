-- Contributions, step 1: each month of an index, with its gross return and its parent's.
--
-- The first month starts on the base day, and the one that is still open ends on the last price date.

with

indexes as (select * from {{ ref('int_indexes') }}),
built as (select * from {{ ref('int_built_indexes') }}),
index_values as not materialized (select * from {{ ref('int_index_values') }}),
span as (select * from {{ ref('int_market_span') }}),

-- With `since`, a month that began before the index's start is left out.
starts as (
    select
        index_id,
        coalesce({{ last_business_day_of_month('indexes.built_from') }}, min(index_values.date)) as first_date
    from index_values
    inner join indexes using (index_id)
    group by index_id, indexes.built_from
),

levels as (
    select * from {{ ref('int_levels') }}
    semi join built using (index_id, currency)
    where return_type = 'gross'
),

ends as (
    select
        own.index_id,
        indexes.parent_id,
        own.date,
        own.level,
        own.computed_level,
        parents.level as parent_level,
        parents.computed_level as parent_computed_level
    from levels as own
    inner join indexes on own.index_id = indexes.index_id
    cross join span
    left join levels as parents on indexes.parent_id = parents.index_id and own.date = parents.date
    inner join starts on own.index_id = starts.index_id and own.date >= starts.first_date
    where
        indexes.detail = 'full'
        and own.date in (starts.first_date, {{ last_business_day_of_month('own.date') }}, span.last_date)
)

-- Holdings explain the computed return. The rest is the difference that official levels make.
select
    index_id,
    parent_id,
    date as start_date,
    lead(date) over history as month_end,
    {%- for own in ['', 'parent_'] %}
    {{ divide('lead(' ~ own ~ 'level) over history', own ~ 'level') }}
    - {{ divide('lead(' ~ own ~ 'computed_level) over history', own ~ 'computed_level') }}
        as {{ own }}official_difference,
    {%- endfor %}
    parent_official_difference is not null as has_parent
from ends
window history as (partition by index_id order by date)
qualify official_difference is not null
