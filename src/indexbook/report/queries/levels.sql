-- needs indexes
-- Every series of levels. Each is stored as its steps in days and in 1e8 times the logarithm, which compress well.
-- A benchmark has a series of its own only where no index's will do: for a blend, a derived index, and a hedge into
-- another currency than the parent's.
with

published as not materialized (
    select index_id, levels.currency, return_type, date, level, levels.currency = indexes.currency as is_own_currency
    from index_levels as levels
    inner join indexes using (index_id)
    where
        levels.currency <> 'LOCAL'
        or indexes.currency <> any(select securities.currency from securities)
),

blends as (
    select blend_id as index_id, currency, return_type, date, level, benchmark_level from blend_levels
    inner join (select distinct index_id as blend_id, currency from index_performance) using (blend_id)
),

-- What an index is compared with is not published in its currency, but follows from its relative performance.
implied as (
    select index_id, method, parent_id, currency, return_type, date, level / relative_performance as level
    from indexes
    inner join index_levels using (index_id, currency)
    inner join index_risk_history using (index_id, date)
    where relative_performance > 0 and (
        indexes.method = 'derived'
        or indexes.method = 'hedged' and return_type = 'gross'
        and currency not in (
            select parents.currency from indexes as parents
            where parents.method = 'parent'
        )
    )
),

parents as (
    select index_id as parent_id, return_type, date, level from published
    where is_own_currency and index_id in (select implied.parent_id from implied)
),

benchmarks as (
    select index_id, currency, return_type, date, benchmark_level as level from blends
    union all
    select index_id, currency, return_type, date, level from implied
    where method = 'derived'
    union all
    select index_id, currency, parents.return_type, date, parents.level * implied.level / gross.level
    from implied
    inner join parents using (parent_id, date)
    inner join parents as gross using (parent_id, date)
    where gross.return_type = 'gross' and gross.level > 0
),

series as not materialized (
    select 'index' as role, * from published
    union all by name
    select 'index' as role, * exclude (benchmark_level), true as is_own_currency from blends
    union all by name
    select 'benchmark' as role, *, true as is_own_currency from benchmarks
    union all by name
    select 'external' as role, series_id as index_id, date, level, true as is_own_currency from external_series
),

spans as (
    select index_id, role, is_own_currency, min(date) as first_date, max(date) as last_date, count(*) as points
    from series
    group by all
),

-- There is room for 1.25 million daily levels, and each series' own currency has the first call on it.
-- The rest keep their month ends. With no room at all, other currencies are left out.
room as (
    select sum(points) <= 1250000 as all_fit, sum(points) filter (where is_own_currency) <= 1250000 as own_fit
    from spans
),

kept as (
    select series.*, all_fit or own_fit and is_own_currency as is_daily, round(1e8 * ln(greatest(level, 1e-12))) as log
    from series
    inner join spans using (index_id, role, is_own_currency)
    cross join room
    where
        level is not null
        and (own_fit or is_own_currency)
        and (is_daily or date in (first_date, last_date) or month(date + if(isodow(date) = 5, 3, 1)) <> month(date))
),

carried as (
    select index_id, date, is_carried from index_risk_history
    where is_carried
),

steps as (
    select
        kept.*,
        date - lag(date, 1, date '1970-01-01') over history as day_step,
        cast(log - lag(log, 1, 0) over history as bigint) as log_step,
        carried.is_carried
    from kept
    left join carried using (index_id, date)
    window history as (partition by index_id, role, currency, return_type order by date)
)

select
    index_id,
    role,
    currency,
    return_type,
    is_daily,
    arg_max(level, date) as last_level,
    list(day_step order by date) as day_steps,
    list(log_step order by date) as log_steps,
    list(date - date '1970-01-01' order by date) filter (where is_carried) as carried_days
from steps
group by index_id, role, currency, return_type, is_daily
order by index_id, role, currency, return_type
