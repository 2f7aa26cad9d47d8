-- Beyond the book: what part of a security's float changes hands in a year.
--
--     a month's ratio = median traded value of its days with a trade * their number / market value at its end
--     traded_ratio_12m = 12 * the mean ratio of the last twelve months

with

months as (select * from {{ ref('int_traded_months') }}),
traded as (select * from {{ ref('int_traded_values') }}),
market_values as (select data_date as last_day, security_key, market_value from {{ ref('int_market_value') }}),

days as (select distinct last_day, {{ each_day('first_day', 'last_day') }} as date from months),

trading as (
    select
        days.last_day,
        traded.security_key,
        median(traded.traded_value) filter (where traded.has_traded) * count_if(traded.has_traded) as traded_value,
        count(traded.has_traded) = 0 as lacks_volume,
        min(date) filter (where traded.has_traded and traded.traded_value is null) as first_date_without_rate
    from traded
    inner join days using (date)
    group by days.last_day, traded.security_key
),

-- A month with no trade, such as one of suspension, has the ratio 0. One whose volumes are all unknown has none.
ratios as (
    select
        last_day,
        security_key,
        {{ divide('coalesce(trading.traded_value, 0)', 'market_values.market_value') }} as ratio,
        trading.first_date_without_rate
    from market_values
    left join trading using (last_day, security_key)
    where trading.lacks_volume is not true
)

select
    months.data_date,
    ratios.security_key,
    if(count(ratios.ratio) >= {{ var('traded_ratio_min_months') }}, 12 * avg(ratios.ratio), null) as traded_ratio_12m,
    min(ratios.first_date_without_rate) as first_date_without_rate
from ratios
inner join months using (last_day)
group by months.data_date, ratios.security_key
