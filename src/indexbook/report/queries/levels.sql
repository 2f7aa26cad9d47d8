-- needs indexes
-- One point a week, or up to every fourth with many indexes. Each has the deepest drawdown since the one before.
with

levels as (
    select index_id, return_type, date, level from index_levels
    inner join indexes using (index_id, currency)
    union all
    select blend_id, return_type, date, level from blend_levels
),

spacing as (select 7 * least(4, 1 + count(*) // 25) as days from indexes),

points as (
    select
        index_id,
        max(date) as date,
        round(min(drawdown), 4) as drawdown,
        round(min(parent_drawdown), 4) as parent_drawdown,
        round(arg_max(volatility_90d, date), 4) as volatility,
        round(arg_max(volatility_90d / nullif(volatility_ratio_90d, 0), date), 4) as parent_volatility
    from (select *, date = min(date) over (partition by index_id) as is_first from index_risk_history)
    cross join spacing
    group by index_id, is_first, (date - date '1900-01-01') // spacing.days
),

typed as (
    select
        points.*,
        round(max(level) filter (where return_type = 'price'), 2) as price,
        round(max(level) filter (where return_type = 'gross'), 2) as gross,
        round(max(level) filter (where return_type = 'net'), 2) as net
    from points
    inner join levels using (index_id, date)
    group by all
)

select
    index_id,
    list(date - date '1970-01-01' order by date) as days,
    list(columns(* exclude (index_id, date)) order by date)
from typed
group by index_id
