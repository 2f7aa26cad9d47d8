-- depends_on: {{ ref('int_official_refusals') }}

with

stated as (select * from {{ ref('stg_official_levels') }}),
span as (select * from {{ ref('int_market_span') }})

-- Monday's own level beats a weekend one.
select stated.* exclude (stated_date)
from stated
inner join span on stated.date <= span.last_date
qualify row_number() over (partition by index_id, date, return_type, currency order by stated_date desc) = 1
