with

securities as (select * from {{ ref('stg_securities') }}),
currencies as (select * from {{ ref('stg_currencies') }}),
fx_rates as (select * from {{ ref('stg_fx_rates') }})

-- Values are added up in US dollars. A market in one currency that has no FX rates stays in that currency, which then
-- takes the dollar's place everywhere: its rate is 1.
select
    if(
        count(distinct currencies.major_currency) = 1 and not exists (select 1 from fx_rates),
        min(currencies.major_currency),
        'USD'
    ) as currency
from securities
inner join currencies using (currency)
