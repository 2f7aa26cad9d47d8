with

prices as (select * from {{ ref('int_open_prices') }}),
spin_offs as (select * from {{ ref('int_open_spin_offs') }}),
last_prices as (select * from {{ ref('int_last_prices') }}),
ids as (select * from {{ ref('int_security_ids') }}),

-- A spin-off is paid on the shares that the events with an earlier ex-date left.
outcomes as (
    select security_key as held_key, security_key, shares, price from prices
    where valid_to = {{ end_of_time() }}
    union all
    select spin_offs.security_key, spin_offs.child_key, prices.shares * spin_offs.new_shares, spin_offs.child_price
    from spin_offs
    inner join prices
        on spin_offs.security_key = prices.security_key and {{ in_force('prices', 'spin_offs.stated_date - 1') }}
)

select
    outcomes.held_key,
    last_prices.open_date,
    ids.security_id,
    outcomes.held_key <> outcomes.security_key as is_spun_off,
    outcomes.shares,
    outcomes.price,
    last_prices.currency,
    last_prices.fx_rate
from outcomes
inner join last_prices on outcomes.security_key = last_prices.security_key
inner join ids on outcomes.security_key = ids.security_key and {{ in_force('ids', 'last_prices.open_date') }}
