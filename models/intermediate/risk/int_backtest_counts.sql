with

observations as (select * from {{ ref('int_backtest_observations') }}),

marked as (
    select
        *,
        lead(is_exception) over newest_first as follows_exception,
        row_number() over newest_first - 1 as later_count
    from observations
    window newest_first as (partition by source_id, portfolio_id, confidence, horizon_days order by date desc)
),

-- Each observation counts in the whole history, and in one run of 250, counted back from the latest.
windowed as (
    select
        *,
        unnest([null, later_count // 250]) as windows_back
    from marked
)

select
    source_id,
    portfolio_id,
    confidence,
    horizon_days,
    windows_back,
    min(date) as first_date,
    max(date) as last_date,
    count(*) as observations,
    count(*) filter (where is_exception) as exceptions,
    stddev_samp({{ divide('outcome', 'var') }}) as outcome_over_var_deviation,
    -- Pairs of neighbours. The oldest of a run has its neighbour outside the run.
    {%- set in_window = '(windows_back is null or later_count % 250 < 249)' %}
    count(*) filter (where {{ in_window }} and not follows_exception and not is_exception) as calm_calm,
    count(*) filter (where {{ in_window }} and not follows_exception and is_exception) as calm_hit,
    count(*) filter (where {{ in_window }} and follows_exception and not is_exception) as hit_calm,
    count(*) filter (where {{ in_window }} and follows_exception and is_exception) as hit_hit
from windowed
group by source_id, portfolio_id, confidence, horizon_days, windows_back
having windows_back is null or (horizon_days = 1 and count(*) = 250)
