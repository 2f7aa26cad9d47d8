{{ config(materialized='plain_view') }}

with

prices as (select * from {{ ref('stg_prices') }}),
supplied as (select * from {{ ref('int_supplied_closes') }}),
securities as (select * from {{ ref('int_securities') }}),

closes as (
    select prices.security_id, prices.stated_date as date, prices.close, prices.volume
    from prices
    anti join supplied on prices.security_id = supplied.security_id and prices.stated_date = supplied.date
    where {{ is_business_day('prices.stated_date') }}
    union all
    select security_id, date, close, null as volume from supplied
)

select securities.security_key, closes.date, closes.close, closes.volume
from closes
inner join securities on closes.security_id = securities.security_id
