with

reviews as (select * from {{ ref('reviews') }}),
costs as (select * from {{ ref('review_costs') }}),
exits as (select * from {{ ref('int_exits') }}),
index_values as (select * from {{ ref('int_index_values') }}),

sales as (
    select index_id, date, sum(sold_value) as sold_value from exits
    anti join reviews on exits.index_id = reviews.index_id and exits.date = reviews.review_date
    group by index_id, date
)

select index_id, review_date as date, reviews.one_way_turnover, reviews.total_turnover, costs.cost
from reviews
left join costs using (index_id, review_date)
where reviews.status = 'final'

union all

-- Between reviews, what an exit brings is spread over the other holdings, so the turnover is its weight.
select
    index_id,
    date,
    0 as one_way_turnover,
    {{ divide('sales.sold_value', 'sales.sold_value + index_values.closing_value') }} as total_turnover,
    null as cost
from sales
inner join index_values using (index_id, date)
