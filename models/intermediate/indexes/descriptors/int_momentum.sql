-- Book, appendix III: risk-adjusted price momentum, over 6 and 12 months.
--
--     momentum = (price at the end / price at the start - 1 - short rate for the period) / volatility

with

subjects as (select * from {{ ref('int_review_securities') }}),
volatilities as (select * from {{ ref('int_volatility') }}),
prices as (select * from {{ ref('int_daily_prices') }}),
price_factors as (select * from {{ ref('int_price_factors') }}),

horizons as (select unnest([6, 12]) as months),

periods as (
    select
        subjects.*,
        horizons.months,
        {{ last_business_day_of_month(months_before('subjects.data_date', 'horizons.months')) }} as start_date
    from subjects
    cross join horizons
),

-- The adjusted price return in the security's own currency, less that currency's short rate for the period.
excess_returns as (
    select
        periods.data_date,
        periods.security_key,
        periods.months,
        {{ divide('periods.price * at_end.price_factor', 'prices.price * at_start.price_factor') }}
        - 1 - coalesce(periods.short_rate, 0) * periods.months / 12 as excess_return
    from periods
    inner join prices on periods.security_key = prices.security_key and periods.start_date = prices.date
    inner join price_factors as at_start
        on periods.security_key = at_start.security_key and {{ in_force('at_start', 'periods.start_date') }}
    inner join price_factors as at_end
        on periods.security_key = at_end.security_key and {{ in_force('at_end', 'periods.data_date') }}
)

select
    excess_returns.data_date,
    excess_returns.security_key,
    concat('momentum_', excess_returns.months, 'm') as descriptor,
    excess_returns.excess_return / volatilities.volatility as value
from excess_returns
inner join volatilities
    on excess_returns.data_date = volatilities.data_date and excess_returns.security_key = volatilities.security_key
