with

fundamentals as (select * from {{ ref('int_known_fundamentals') }}),
issuers as (select * from {{ ref('int_issuer_market_values') }}),
wanted as (select * from {{ ref('int_wanted_descriptors') }})

select
    data_date,
    security_key,
    {{ from_newest_row(
        divide('operating_cash_flow * to_quote_currency', 'issuers.market_value'),
        "period_type = 'annual' and operating_cash_flow is not null"
    ) }} as cash_flow_yield
from fundamentals
inner join issuers using (data_date, security_key)
where
    data_date in (
        select wanted.data_date from wanted
        where wanted.descriptor = 'cash_flow_yield'
    )
group by data_date, security_key
