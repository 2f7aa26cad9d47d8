with

periods as (select * from {{ ref('int_risk_periods') }}),
ewma as (select * from {{ ref('int_ewma_volatility') }}),
models as (select * from {{ ref('stg_risk_models') }}),
confidence_levels as (select * from {{ ref('risk_confidence_levels') }}),

windows as (
    select method, window_days, decay from models
    where method in ('historical', 'filtered_historical')
    union distinct
    select 'historical' as method, {{ var('risk_stress_days') }} as window_days, null as decay
),

losses as (
    select windows.*, periods.portfolio_id, periods.date, periods.day_number, -periods.daily_pnl as loss, 1 as scale
    from windows
    cross join periods
    where windows.method = 'historical'
    union all
    -- Filtered: each loss over the volatility forecast for its day, to be scaled by today's.
    select
        windows.*,
        ewma.portfolio_id,
        ewma.date,
        ewma.day_number,
        {{ divide('-ewma.daily_pnl', 'lag(ewma.volatility) over history') }} as loss,
        ewma.volatility as scale
    from windows
    inner join ewma on windows.decay = ewma.decay
    where ewma.day_number >= windows.window_days
    window history as (partition by ewma.portfolio_id, windows.window_days, windows.decay order by ewma.date)
),

-- Only the worst few losses of a window matter, largest first.
tails as (
    select
        losses.*,
        max(loss, cast(window_days * (1 - (select min(confidence) from confidence_levels)) + 3 as bigint)) over recent
            as worst,
        count(loss) over recent as loss_count
    from (select *, window_days - 1 as days_back from losses) as losses
    window
        recent as (
            partition by portfolio_id, method, window_days, decay order by day_number
            range between days_back preceding and current row
        )
    qualify
        day_number >= window_days * if(method = 'filtered_historical', 2, 1)
        and loss_count = count(*) over recent and loss_count > 1
),

positions as (
    select
        tails.*,
        confidence_levels.confidence,
        1 + {{ exact('(tails.loss_count - 1) * (1 - confidence_levels.confidence)') }} as place,
        cast(floor(place) as integer) as tail_count
    from tails
    cross join confidence_levels
)

-- VaR lies between two of the losses. Expected shortfall is the mean of those at or beyond it.
select
    portfolio_id,
    date,
    method,
    window_days,
    decay,
    confidence,
    scale * (worst[tail_count] + (place - tail_count) * (worst[tail_count + 1] - worst[tail_count])) as var,
    scale * list_avg(list_slice(worst, 1, tail_count)) as expected_shortfall
from positions
