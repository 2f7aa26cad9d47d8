-- Beyond the book: how regularly a security trades.
--
--     trading_frequency_3m = its days with a trade / the days on which its country's market had one
--
-- Both are counted over the last three months. A day on which its volume is unknown is left out of both.

with

traded as (select * from {{ ref('int_traded_values') }}),
traits as (select * from {{ ref('int_security_traits') }}),

data_dates as (
    select data_date from {{ ref('int_data_dates') }}
    where descriptor = 'trading_frequency_3m'
),

days as (select data_date, {{ last_three_months('data_date') }} as date from data_dates),

countries as (
    select data_dates.data_date, traits.security_key, traits.country
    from data_dates
    inner join traits on {{ in_force('traits', 'data_dates.data_date') }}
),

-- Reading these rows twice is quicker than holding them.
closes as not materialized (
    select data_date, security_key, countries.country, date, traded.has_traded
    from traded
    inner join days using (date)
    inner join countries using (data_date, security_key)
),

open_days as (
    select data_date, country, date, count(*) over (partition by data_date, country) as market_days
    from closes
    where has_traded
    group by data_date, country, date
),

markets as (select distinct data_date, country, market_days from open_days),

counts as (
    select
        data_date,
        security_key,
        country,
        count_if(closes.has_traded) as traded_days,
        count_if(closes.has_traded is null and open_days.market_days is not null) as unknown_days
    from closes
    left join open_days using (data_date, country, date)
    group by data_date, security_key, country
    having count(closes.has_traded) > 0
)

select
    data_date,
    counts.security_key,
    {{ divide('counts.traded_days', 'markets.market_days - counts.unknown_days') }} as trading_frequency_3m
from counts
inner join markets using (data_date, country)
