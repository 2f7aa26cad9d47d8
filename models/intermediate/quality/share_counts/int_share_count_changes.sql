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
        shares.shares / bases.reflected_splits as unsplit,
        unsplit / first_value(unsplit) over year_before as year_change,
        bases.reflected_splits / lag(bases.reflected_splits) over history as listed_splits,
        shares.shares / previous_shares / listed_splits as change
    from shares
    inner join securities on shares.security_id = securities.security_id
    inner join bases on securities.security_key = bases.security_key and {{ in_force('bases', 'shares.date') }}
    where shares.shares > 0 and shares.date < securities.exit_date
    window
        history as (partition by securities.security_key order by shares.stated_date),
        year_before as (history range between interval 400 days preceding and current row)
)

select
    counts.* exclude (unsplit, year_change),
    lag(counts.year_change) over (partition by counts.security_key order by counts.stated_date) as earlier_change
from counts
cross join span
qualify counts.change not between 0.85 and 1.15 and counts.date > span.first_date
