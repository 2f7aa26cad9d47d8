with

securities as (select * from {{ ref('int_month_end_securities') }}),
positions as (select * from {{ ref('int_index_buckets') }}),

totals as materialized (
    select index_id, date, closing_value from {{ ref('int_index_values') }}
    where closing_value > 0 and date in (select securities.date from securities)
),

held as (
    select
        positions.index_id,
        securities.* exclude (scaled_price_usd),
        positions.scaled_shares * securities.scaled_price_usd as value
    from positions
    inner join securities on {{ held_after_close('positions', 'securities') }}
)

select
    held.* exclude (value),
    held.value / totals.closing_value as weight
from held
left join totals using (index_id, date)
where coalesce(totals.closing_value, 0) > 0
union all
select * from {{ ref('int_parent_month_ends') }}
