with

reviews as (select * from {{ ref('int_watched_reviews') }}),
members as (select * from {{ ref('int_watched_members') }}),
positions as (select * from {{ ref('int_index_buckets') }}),
prices as (select * from {{ ref('int_daily_prices') }}),
rates as (select * from {{ ref('int_currency_rates') }}),
index_values as (select * from {{ ref('int_index_values') }}),

-- Positions are whole even where `detail` keeps only the latest daily holdings.
grouped as (
    select positions.*, review_date, members.level, members.group_id
    from members
    inner join reviews using (index_id, review_date)
    inner join positions using (index_id, security_key)
    where positions.valid_from >= review_date and positions.valid_from < reviews.end_date
),

group_values as (
    select
        grouped.index_id,
        grouped.review_date,
        prices.date,
        grouped.level,
        grouped.group_id,
        sum(grouped.scaled_shares * prices.price / rates.spot) as value
    from prices
    inner join grouped on {{ held_after_close('grouped', 'prices') }}
    left join rates on grouped.currency = rates.currency and prices.date = rates.date
    where grouped.group_id is not null
    group by grouped.index_id, grouped.review_date, prices.date, grouped.level, grouped.group_id
)

select group_values.* exclude (value), group_values.value / index_values.closing_value as weight
from group_values
inner join index_values using (index_id, date)
where index_values.closing_value > 0
