with

weights as (select * from {{ ref('int_month_end_weights') }}),
valuations as (select * from {{ ref('int_latest_valuations') }}),
span as (select * from {{ ref('int_market_span') }})

-- A ratio is the inverse of the weighted mean yield, losses included, over the holdings that have the figure.
select
    weights.index_id,
    weights.date,
    count(*) as constituent_count,
    1 / sum(weight * weight) as effective_count,
    sum(market_value) as total_market_value,
    max(market_value) as largest_market_value,
    min(market_value) as smallest_market_value,
    avg(market_value) as mean_market_value,
    median(market_value) as median_market_value,
    sum(weight * dividend_yield) as dividend_yield,
    {%- for ratio, yield, coverage in [
        ('price_to_earnings', 'earnings_yield', 'earnings_coverage'),
        ('price_to_book', 'book_to_price', 'book_coverage'),
    ] %}
coalesce(sum(weight) filter (where {{ yield }} is not null), 0) as {{ coverage }},
if(sum(weight * {{ yield }}) > 0, {{ coverage }} / sum(weight * {{ yield }}), null)
    as {{ ratio }}{{ ',' if not loop.last }}
{%- endfor %}
from weights
inner join span on weights.date = span.last_date
left join valuations using (security_key)
where weights.weight > 0
group by weights.index_id, weights.date
