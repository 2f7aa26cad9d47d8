with

prices as (select * from {{ ref('stg_prices') }}),
fx_rates as (select * from {{ ref('stg_fx_rates') }}),

-- A folder for the risk of currencies alone has no prices.
stated as (
    select
        coalesce(min(prices.stated_date), (select min(fx_rates.stated_date) from fx_rates)) as first_date,
        coalesce(max(prices.stated_date), (select max(fx_rates.stated_date) from fx_rates)) as last_date
    from prices
)

select
    {{ on_business_day('first_date') }} as first_date,
    {{ on_business_day('last_date') }} as last_date
from stated
