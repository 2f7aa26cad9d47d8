-- needs indexes
-- A few days of each week, or of each month or quarter with many indexes: those of the deepest drawdowns, and the
-- ends of the history. So a chart reaches the maximum drawdown, and each of its points is that day's own figure.
with

spacing as (
    select case when count(*) < 100000 then 7 when count(*) < 1000000 then 28 else 91 end as days
    from index_risk_history
),

chosen as (
    select index_id, unnest([arg_min(date, (drawdown, date)), arg_min(date, (parent_drawdown, date))]) as date
    from index_risk_history
    cross join spacing
    group by index_id, (date - date '1900-01-01') // spacing.days
    union distinct
    select index_id, unnest([min(date), max(date)]) from index_risk_history
    group by index_id
),

points as (
    select
        index_id,
        date,
        drawdown,
        parent_drawdown,
        volatility_90d as volatility,
        volatility_90d / nullif(volatility_ratio_90d, 0) as parent_volatility,
        volatility_ratio_90d as volatility_ratio
    from index_risk_history
    semi join chosen using (index_id, date)
)

select
    index_id,
    list(date - date '1970-01-01' order by date) as days,
    list(round(columns(* exclude (index_id, date)), 4) order by date)
from points
group by index_id
order by index_id
