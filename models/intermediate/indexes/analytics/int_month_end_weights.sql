with

securities as (select * from {{ ref('int_month_end_securities') }}),
positions as (select * from {{ ref('int_positions') }}),
index_values as (select * from {{ ref('int_index_values') }})

select
    positions.index_id,
    securities.date,
    securities.security_key,
    securities.country,
    securities.gics_sector,
    securities.next_return,
    positions.scaled_shares * securities.scaled_price_usd / index_values.closing_value as weight
from positions
inner join securities
    on
        positions.security_key = securities.security_key
        and positions.bucket = {{ date_bucket('securities.date') }}
        and {{ in_force('positions', 'securities.date') }}
inner join index_values on positions.index_id = index_values.index_id and securities.date = index_values.date
where index_values.closing_value > 0
