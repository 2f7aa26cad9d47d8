{{ config(meta={'scope': 'index'}) }}

-- On each review date and on the last day. Between them the holdings reproduce each return.
with

days as (
    select index_id, review_date as date from {{ ref('reviews') }}
    where status = 'final'
    union distinct
    select index_id, max(date) as date from {{ ref('index_divisors') }}
    group by index_id
)

select
    index_id,
    date,
    levels.level,
    sum(holdings.index_shares * holdings.price / rates.fx_rate) / divisors.divisor as worth
from days
inner join {{ ref('index_holdings') }} as holdings using (index_id, date)
inner join {{ ref('security_currencies') }} as quoted using (security_id)
left join {{ ref('exchange_rates') }} as rates using (currency, date)
left join {{ ref('index_divisors') }} as divisors using (index_id, date)
inner join {{ ref('index_levels') }} as levels using (index_id, date)
where
    levels.return_type = 'price' and levels.currency = {{ base_currency() }}
    and levels.level > 0 and {{ in_force('quoted', 'date') }}
group by index_id, date, levels.level, divisors.divisor
having not coalesce(abs(worth / levels.level - 1) <= 1e-9, false)
