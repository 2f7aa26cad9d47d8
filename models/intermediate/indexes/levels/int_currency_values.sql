with

positions as not materialized (select * from {{ ref('int_index_buckets') }}),
weeks as (select * from {{ ref('int_prices_by_week') }}),
adjustments as (select * from {{ ref('int_daily_adjustments') }}),

baskets as materialized (
    {{ baskets_of('positions') }}
),

-- With an inner join DuckDB overrates these rows, and hashes the prices in their place.
held as not materialized (select * from positions left join baskets using (index_id, currency)),

week_values as (
    {{ valued_by_week('held', 'weeks') }}
),

day_values as (
    {{ valued_by_day('week_values') }}
),

events as (
    {{ handed_out('held', 'adjustments') }}
),

with_parents as (
    select baskets.index_id, baskets.currency, date, closing_value, held_value, adjustment, cash_dividend, tax
    from day_values
    left join events using (basket, date)
    inner join baskets using (basket)
    union all
    select * from {{ ref('int_parent_values') }}
)

-- The price return counts what events adjust for. The gross return adds cash dividends, and the net takes off tax.
select
    index_id,
    currency,
    date,
    closing_value,
    held_value + coalesce(adjustment, 0) as price_value,
    price_value + coalesce(cash_dividend, 0) as gross_value,
    gross_value - coalesce(tax, 0) as net_value
from with_parents
