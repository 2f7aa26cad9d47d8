with

securities as (select * from {{ ref('int_month_end_securities') }}),
positions as (select * from {{ ref('int_parent_buckets') }}),

held as (
    select
        positions.index_id,
        securities.* exclude (scaled_price_usd),
        positions.scaled_shares * securities.scaled_price_usd as value
    from positions
    inner join securities on {{ held_after_close('positions', 'securities') }}
)

select
    * exclude (value),
    value / sum(value) over month_end as weight
from held
window month_end as (partition by index_id, date)
qualify sum(value) over month_end > 0
