-- needs derived_exposures
-- Of the indexes with a volatility target, since any other's exposure never changes. With many, Fridays only.
with

targeted as (
    select *, date = max(date) over (partition by index_id) as is_last, count(*) over () <= 100000 as is_daily
    from derived_exposures
    where volatility is not null
)

select
    index_id,
    is_daily,
    arg_max(exposure, date) as last_exposure,
    arg_max(volatility, date) as last_volatility,
    list(date - date '1970-01-01' order by date) as days,
    list(round(exposure, 4) order by date) as exposure,
    list(round(volatility, 4) order by date) as volatility
from targeted
where is_daily or is_last or isodow(date) = 5
group by index_id, is_daily
order by index_id
