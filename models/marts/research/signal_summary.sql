with

performance as (select * from {{ ref('signal_performance') }}),
quantiles as (select * from {{ ref('signal_quantile_returns') }}),
indexes as (select * from {{ ref('int_indexes') }}),

-- The two fifths are compared over the periods that have both.
extremes as (
    select
        index_id,
        review_date,
        signal,
        max(forward_return) filter (where quantile = 5) as best,
        max(forward_return) filter (where quantile = 1) as worst
    from quantiles
    group by index_id, review_date, signal
    having best is not null and worst is not null
),

totals as (
    select
        index_id,
        signal,
        performance.signal_kind,
        count(performance.rank_ic) as period_count,
        avg(performance.rank_ic) as mean_rank_ic,
        {{ reward_to_risk('performance.rank_ic', 'count(performance.rank_ic)') }} as t_statistic,
        avg(cast({{ exact('performance.rank_ic') }} > 0 as integer)) as positive_share,
        sum(performance.end_date - review_date) filter (where extremes.best is not null) / 365.25 as years,
        product(1 + extremes.best) as best_growth,
        product(1 + extremes.worst) as worst_growth
    from performance
    left join extremes using (index_id, review_date, signal)
    -- With `since`, the last few periods would pass for the whole history.
    anti join (
        select * from indexes
        where built_from is not null
    ) using (index_id)
    where performance.is_complete
    group by index_id, signal, performance.signal_kind
)

select
    * exclude (years, best_growth, worst_growth),
    {{ finite('pow(best_growth, 1 / years) - 1') }} as best_annualized_return,
    {{ finite('pow(worst_growth, 1 / years) - 1') }} as worst_annualized_return,
    best_annualized_return - worst_annualized_return as annualized_spread
from totals
