-- depends_on: {{ ref('int_official_refusals') }}
{{ config(materialized='plain_view') }}

-- A locked catalogue has tens of millions of these, so they are not stored again, and only weekends are sorted.

with

stated as not materialized (
    select levels.* from {{ ref('stg_official_levels') }} as levels
    inner join {{ ref('int_market_span') }} as span on levels.date <= span.last_date
),

weekends as (
    select * from stated
    where stated_date < date
),

-- Monday's own level beats a weekend one.
winners as (
    select * from stated
    semi join weekends using (index_id, date, return_type, currency)
    qualify row_number() over (partition by index_id, date, return_type, currency order by stated_date desc) = 1
)

select * exclude (stated_date) from stated
where stated_date = date
union all
select * exclude (stated_date) from winners
where stated_date < date
