{{ config(materialized='plain_view') }}

with

prices as (select * from {{ ref('stg_prices') }}),
supplied as (select * from {{ ref('int_supplied_closes') }}),
securities as (select * from {{ ref('int_securities') }}),
histories as (select * from {{ ref('int_history_starts') }}),

kept as (
    select
        security_key,
        securities.security_id,
        coalesce(histories.closes_from, {{ beginning_of_time() }}) as closes_from
    from securities
    left join histories using (security_key)
),

closes as (
    select prices.security_id, prices.stated_date as date, prices.close, prices.volume
    from prices
    anti join supplied on prices.security_id = supplied.security_id and prices.stated_date = supplied.date
    where {{ is_business_day('prices.stated_date') }}
    union all
    select security_id, date, close, null as volume from supplied
)

select kept.security_key, closes.date, closes.close, closes.volume
from closes
inner join kept on closes.security_id = kept.security_id
where closes.date >= kept.closes_from
