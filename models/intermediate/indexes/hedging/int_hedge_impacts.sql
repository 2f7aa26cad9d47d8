with

periods as (select * from {{ ref('int_hedge_periods') }}),
weights as (select * from {{ ref('int_hedge_weights') }}),
rates as (select * from {{ ref('int_cross_rates') }}),
calendar as (select * from {{ ref('int_calendar') }}),

forwards as (
    select
        periods.*,
        weights.currency,
        weights.weight * sizing.cross_spot as amount_sold,
        roll.contract_rate,
        roll.is_contract_quoted
    from periods
    inner join weights on periods.index_id = weights.index_id and periods.roll_date = weights.roll_date
    inner join rates as sizing
        on
            periods.home_currency = sizing.home_currency
            and weights.currency = sizing.currency
            and periods.sizing_date = sizing.date
    inner join rates as roll
        on
            periods.home_currency = roll.home_currency
            and weights.currency = roll.currency
            and periods.roll_date = roll.date
),

-- An open forward is marked at a rate between spot and one month, by the days left in the month.
marked as (
    select
        forwards.*,
        calendar.date,
        rates.is_forward_quoted,
        rates.cross_spot + (rates.cross_forward - rates.cross_spot)
        * (calendar.month_end - calendar.date) / day(last_day(calendar.date)) as odd_days_rate
    from forwards
    inner join calendar on forwards.roll_date < calendar.date and forwards.next_roll_date >= calendar.date
    inner join rates
        on
            forwards.home_currency = rates.home_currency
            and forwards.currency = rates.currency
            and calendar.date = rates.date
)

select
    index_id,
    date,
    currency,
    home_currency,
    roll_date,
    is_contract_quoted,
    is_forward_quoted,
    hedge_ratio * amount_sold * (1 / contract_rate - 1 / odd_days_rate) as impact
from marked
