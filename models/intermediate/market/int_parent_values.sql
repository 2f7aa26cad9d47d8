with

positions as not materialized (select * from {{ ref('int_parent_buckets') }}),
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
)

-- The price return counts what events adjust for. The gross return adds cash dividends, and the net takes off tax.
select
    baskets.index_id,
    baskets.currency,
    date,
    day_values.closing_value,
    day_values.held_value + coalesce(events.adjustment, 0) as price_value,
    price_value + coalesce(events.cash_dividend, 0) as gross_value,
    gross_value - coalesce(events.tax, 0) as net_value
from day_values
left join events using (basket, date)
inner join baskets using (basket)
