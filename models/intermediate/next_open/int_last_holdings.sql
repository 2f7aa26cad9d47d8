with

positions as (select * from {{ ref('int_index_positions') }}),
prices as (select * from {{ ref('int_last_prices') }}),

held as (
    select
        positions.index_id,
        positions.security_key,
        prices.last_date,
        positions.shares,
        positions.shares * prices.price / prices.fx_rate as value
    from positions
    inner join prices
        on positions.security_key = prices.security_key and {{ in_force('positions', 'prices.last_date') }}
)

select
    * exclude (value),
    {{ divide('value', 'sum(value) over (partition by index_id)') }} as weight
from held
qualify weight is not null
