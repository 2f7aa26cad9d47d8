with

span as (select * from {{ ref('int_market_span') }}),

-- They start early enough for a data date that is a year before the first price.
every_day as (
    select {{ each_day('(first_date - 400)', 'last_date') }} as date from span
)

select date from every_day
where {{ is_business_day('date') }}
