-- Costs, step 2: an estimate of what a review costs a fund, and of how large the fund can be.
--
--     cost of a trade = trade * (cost_bps + impact_coefficient * daily volatility * sqrt(trade / traded value))
--     days = trade / (participation * traded value)
--     capacity = the fund at which the slowest trade takes capacity_days

with

trades as (select * from {{ ref('review_trades') }}),
reviews as (select * from {{ ref('int_index_reviews') }}),
indexes as (select * from {{ ref('int_indexes') }}),
ids as (select * from {{ ref('int_security_ids') }}),
liquidity as (select * from {{ ref('int_liquidity') }}),

-- A change of weight that is only rounding is no trade.
priced as (
    select
        index_id,
        review_date,
        security_id,
        if(abs(trades.traded_weight) > 1e-12, abs(trades.traded_weight), 0) as traded,
        nullif(traded, 0) * {{ var('fund_size') }} / liquidity.traded_value_3m as part_of_a_day,
        {{ var('impact_coefficient') }} * liquidity.volatility_1y / sqrt(252) * sqrt(part_of_a_day) as impact,
        {{ divide('part_of_a_day', var('participation')) }} as days
    from trades
    inner join reviews using (index_id, review_date)
    inner join indexes using (index_id)
    left join ids using (security_id)
    left join liquidity using (data_date, security_key)
    where indexes.detail = 'full'
)

-- A trade that lacks either descriptor has no impact, and is left out of days and capacity.
select
    index_id,
    review_date,
    sum(traded) as traded_weight,
    sum(traded) * {{ var('cost_bps') }} / 10000 as spread_cost,
    coalesce(sum(traded * impact), 0) as impact_cost,
    spread_cost + impact_cost as cost,
    max(days) as days_to_trade,
    arg_min(security_id, (-{{ significant('days') }}, security_id)) filter (where days is not null)
        as slowest_security_id,
    {{ divide(var('capacity_days'), 'days_to_trade') }} * {{ var('fund_size') }} as capacity,
    coalesce({{ divide('sum(traded) filter (where impact is null)', 'sum(traded)') }}, 0) as unmeasured_share
from priced
group by index_id, review_date
