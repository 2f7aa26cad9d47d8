with

prices as (select * from {{ ref('stg_prices') }}),
external_levels as (select * from {{ ref('stg_external_levels') }}),
fx_rates as (select * from {{ ref('stg_fx_rates') }}),

-- A folder has no prices if it is only for indexes derived from external series, or for the risk of currencies.
spans as (
    select 1 as preference, min(stated_date) as first_date, max(stated_date) as last_date from prices
    union all
    select 2 as preference, min(date) as first_date, max(date) as last_date from external_levels
    union all
    select 3 as preference, min(stated_date) as first_date, max(stated_date) as last_date from fx_rates
),

stated as (select arg_min(first_date, preference) as first_date, arg_min(last_date, preference) as last_date from spans)

select
    {{ on_business_day('first_date') }} as first_date,
    {{ on_business_day('last_date') }} as last_date
from stated
