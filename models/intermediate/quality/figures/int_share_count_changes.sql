with

shares as (select * from {{ ref('stg_shares') }}),
securities as (select * from {{ ref('int_securities') }}),
bases as (select * from {{ ref('int_share_bases') }}),
span as (select * from {{ ref('int_market_span') }}),

counts as (
    select
        shares.*,
        securities.security_key,
        lag(shares.date) over history as previous_date,
        lag(shares.shares) over history as previous_shares,
        bases.reflected_splits / lag(bases.reflected_splits) over history as listed_splits,
        shares.shares / previous_shares / listed_splits as change
    from shares
    inner join securities on shares.security_id = securities.security_id
    inner join bases on securities.security_key = bases.security_key and {{ in_force('bases', 'shares.date') }}
    where shares.shares > 0 and shares.date < securities.exit_date
    window history as (partition by securities.security_key order by shares.stated_date)
)

select counts.*
from counts
cross join span
where counts.change not between 0.85 and 1.15 and counts.date > span.first_date
