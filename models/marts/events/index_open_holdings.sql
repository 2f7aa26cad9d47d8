with

holdings as (select * from {{ ref('int_last_holdings') }}),
outcomes as (select * from {{ ref('int_open_shares') }}),

-- Spun-off shares of a security that the index holds already join that holding, at its price.
opening as (
    select
        holdings.index_id,
        outcomes.open_date as date,
        outcomes.security_id,
        sum(holdings.shares * outcomes.shares) as index_shares,
        first(outcomes.price order by outcomes.is_spun_off, outcomes.price) as price,
        outcomes.currency,
        outcomes.fx_rate
    from holdings
    inner join outcomes on holdings.security_key = outcomes.held_key
    group by holdings.index_id, outcomes.open_date, outcomes.security_id, outcomes.currency, outcomes.fx_rate
)

select
    index_id,
    date,
    security_id,
    index_shares,
    price,
    coalesce({{ divide('value', 'sum(value) over (partition by index_id)') }}, 0) as weight,
    currency,
    fx_rate
from (select *, index_shares * price / fx_rate as value from opening)
