{{ config(materialized='plain_view') }}

with

fundamentals as (select * from {{ ref('stg_fundamentals') }}),
securities as (select * from {{ ref('int_securities') }}),
bases as (select * from {{ ref('int_share_bases') }})

select
    fundamentals.*,
    securities.security_key,
    nullif(greatest({{ divide('book_equity', 'book_value_per_share') }} / bases.reflected_splits, 0), 0) as by_book,
    -- EPS is for twelve months, so only a year's net income goes with it. An EPS of a few cents is too coarse.
    if(
        period_type = 'annual' and abs(eps) >= 0.1 and net_income / eps > 0,
        net_income / eps / bases.reflected_splits,
        null
    ) as by_earnings
from fundamentals
inner join securities on fundamentals.security_id = securities.security_id
inner join bases on securities.security_key = bases.security_key and {{ in_force('bases', 'available_date') }}
