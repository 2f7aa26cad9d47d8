with

tenders as (select * from {{ ref('int_tender_factors') }}),
positions as (select * from {{ ref('int_positions') }}),
index_values as (select * from {{ ref('int_index_values') }}),
rates as (select * from {{ ref('int_currency_rates') }})

select
    tenders.security_key,
    tenders.ex_date,
    positions.index_id,
    positions.scaled_shares * tenders.result_close * (tenders.result_paf - 1) / rates.spot
    / index_values.closing_value as index_impact
from tenders
inner join positions
    on
        tenders.security_key = positions.security_key
        and {{ date_bucket('tenders.result_date') }} = positions.bucket
        and {{ in_force('positions', 'tenders.result_date - 1') }}
inner join rates on positions.currency = rates.currency and tenders.result_date = rates.date
inner join index_values
    on
        positions.index_id = index_values.index_id
        and {{ add_business_days('tenders.result_date', -1) }} = index_values.date
where tenders.result_paf is not null and index_values.closing_value > 0
