with

dividends as (select * from {{ ref('int_dividends') }}),
adjustments as (select * from {{ ref('int_price_adjustments') }}),
closes as not materialized (select * from {{ ref('int_closes') }}),

-- A day with another event, or after a suspension, says nothing about its dividend.
days as (
    select security_key, effective_date as date, sum(amount) as amount, close, previous_close
    from dividends
    anti join adjustments
        on
            dividends.security_key = adjustments.security_key and dividends.effective_date = adjustments.date
            and adjustments.event_type not in ('special_dividend', 'capital_repayment')
    where amount > 0 and previous_close > 0 and effective_date <= ex_date + 7
    group by security_key, effective_date, close, previous_close
),

years as materialized (
    select security_key, year(date) as year, avg(least(abs(close / previous_close - 1), 0.1)) as mean_move
    from closes
    where previous_close > 0
    group by security_key, year
),

-- The mean size of a move, times 1.25, is the standard deviation of a normal one, and a crash lifts it less.
-- A turbulent year has its own.
noise as (
    select *, greatest(1.25 * mean_move, 1.25 * avg(mean_move) over (partition by security_key), 0.0005) as deviation
    from years
),

-- The surprise is what a holder gains that day, dividend included, in deviations of the security's moves.
drops as (
    select
        days.*,
        previous_close - close as price_drop,
        price_drop / amount as drop_ratio,
        (amount - price_drop) / previous_close / noise.deviation as surprise,
        greatest(least(surprise, 4), -4) as clipped,
        (100 * amount - price_drop) / previous_close / noise.deviation as hundredfold_surprise
    from days
    inner join noise on days.security_key = noise.security_key and year(days.date) = noise.year
),

-- A run of ex-dates shows what one cannot: the seven around each, or all of them. Clipping keeps a crash from counting.
runs as (
    select
        *,
        median(drop_ratio) over nearby as usual_drop_ratio,
        {%- for run in ['nearby', 'history'] %}
        sum(clipped) over {{ run }} * sign(surprise) / sqrt(count(*) over {{ run }}) > 5.5
        and count(*) over {{ run }} >= 3
        and median(drop_ratio) over {{ run }} not between 0.55 and 1.8 as is_off_{{ run }},
        {%- endfor %}
        -- A factor of a hundred is the commonest slip, so drops that fit it need less to be believed.
        sum(clipped) over history / sqrt(count(*) over history) < -3.5 and count(*) over history >= 2
        and abs(sum(hundredfold_surprise) over history) / sqrt(count(*) over history) < 3
        and avg(drop_ratio) over history between 50 and 200
        and max(amount / previous_close) over history < 0.002 as is_a_hundredth
    from drops
    window
        history as (partition by security_key),
        nearby as (partition by security_key order by date rows between 3 preceding and 3 following)
)

-- By itself, a large dividend that leaves the price where it was is suspect. A drop may be news, unless it is extreme.
select
    security_key,
    date,
    amount,
    price_drop,
    drop_ratio,
    usual_drop_ratio,
    surprise,
    is_a_hundredth,
    is_a_hundredth or drop_ratio not between 0.55 and 1.8 and (
        is_off_nearby or is_off_history
        or (surprise > 5 and amount > 0.01 * previous_close and drop_ratio > -0.5)
        or (surprise < -20 and price_drop / previous_close between 0.01 and {{ var('price_jump_down') }})
    ) as disagrees
from runs
