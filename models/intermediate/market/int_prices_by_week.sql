with

prices as (
    select security_key, {{ friday_of_week('date') }} as week_end, week_end - date as days_before, price
    from {{ ref('int_daily_prices') }}
    where date >= {{ market_day(ref('int_market_start'), 'held_from') }}
)

select
    security_key,
    week_end,
{%- for day in ['monday', 'tuesday', 'wednesday', 'thursday', 'friday'] %}
sum(if(days_before = {{ loop.revindex0 }}, price, null)) as {{ day }}{{ ',' if not loop.last }}
{%- endfor %}
from prices
group by security_key, week_end
