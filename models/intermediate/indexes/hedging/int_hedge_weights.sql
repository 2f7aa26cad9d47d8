with

periods as (select * from {{ ref('int_hedge_periods') }}),
positions as (select * from {{ ref('int_positions') }}),
adjustments as (select * from {{ ref('int_daily_adjustments') }}),
rates as (select * from {{ ref('int_currency_rates') }}),

-- Only two days of each month are needed, so all prices are read once and not twice.
prices as materialized (
    select * from {{ ref('int_daily_prices') }}
    where date in (select unnest([periods.sizing_date, periods.roll_date]) from periods)
),

held as (
    select
        periods.index_id,
        periods.roll_date,
        periods.sizing_date,
        positions.security_key,
        positions.currency,
        positions.scaled_shares
    from periods
    inner join positions
        on
            periods.underlying_index_id = positions.index_id
            and {{ date_bucket('periods.roll_date') }} = positions.bucket
            and {{ in_force('positions', 'periods.roll_date') }}
),

-- The shares held after the roll, at the sizing day's prices on the roll day's share basis.
valued as (
    select
        held.*,
        held.scaled_shares * coalesce(
            sizing.price
            / if(held.sizing_date < held.roll_date, coalesce(adjustments.share_paf * adjustments.conversion, 1), 1),
            roll.price
        ) / rates.spot as value
    from held
    inner join prices as roll on held.security_key = roll.security_key and held.roll_date = roll.date
    left join prices as sizing on held.security_key = sizing.security_key and held.sizing_date = sizing.date
    left join adjustments on held.security_key = adjustments.security_key and held.roll_date = adjustments.date
    left join rates on held.currency = rates.currency and held.sizing_date = rates.date
)

select
    index_id,
    roll_date,
    currency,
    sum(value) / sum(sum(value)) over (partition by index_id, roll_date) as weight
from valued
group by index_id, roll_date, currency
