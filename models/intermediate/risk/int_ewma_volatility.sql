with

periods as (select * from {{ ref('int_risk_periods') }}),
decays as (select distinct decay from {{ ref('stg_risk_models') }}),

-- A weighted sum needs no recursion: divide each day by its weight, add up, and multiply back. That would overflow
-- on a long history, so it is done in blocks, each so long that nothing before the last one still counts.
days as (
    select
        periods.*,
        decays.decay,
        cast(ceil(-40 / ln(decays.decay)) as bigint) as block_length,
        periods.day_number // block_length as block,
        pow(decays.decay, periods.day_number % block_length) as discount,
        -- A period of several days has the weights of all of them.
        pow(periods.daily_pnl, 2) * ((1 - pow(decays.decay, periods.days)) / (1 - decays.decay)) as square
    from periods
    cross join decays
    where decays.decay is not null
),

carried as (
    select
        portfolio_id,
        decay,
        block + 1 as next_block,
        fsum(square / discount) * pow(decay, block_length) as opening_sum
    from days
    group by portfolio_id, decay, block, block_length
)

select
    days.portfolio_id,
    days.decay,
    days.date,
    days.day_number,
    days.daily_pnl,
    sqrt(
        (coalesce(carried.opening_sum, 0) + sum(days.square / days.discount) over this_block) * days.discount
        * (1 - days.decay) / (1 - pow(days.decay, days.day_number))
    ) as volatility
from days
left join carried
    on days.portfolio_id = carried.portfolio_id and days.decay = carried.decay and days.block = carried.next_block
window this_block as (partition by days.portfolio_id, days.decay, days.block order by days.day_number)
