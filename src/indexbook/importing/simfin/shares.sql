with daily as (
    select ticker, date, shares_outstanding as shares
    from quotes
    semi join taken using (ticker)
    where shares_outstanding > 0
    qualify shares is distinct from lag(shares) over (partition by ticker order by date)
),

-- A statement's average count stands in until the price file has one.
published as (
    select
        ticker,
        published_date,
        arg_max(shares, (report_date, fiscal_period, shares)) as shares
    from statements
    semi join taken using (ticker)
    where shares > 0
    group by ticker, published_date
),

-- An earlier import's price file had counts if there is one on its first day.
counted as (
    select ticker, date from daily
    union all
    select security_id, date from folder_shares
    semi join (
        select security_id, min(date) as date from folder_prices
        group by security_id
    ) using (security_id, date)
)

select ticker as security_id, date, shares from daily
union distinct
-- On a day for which the price file has a count, the folder's gives way, as any imported cell does.
select folder_shares.security_id, folder_shares.date, daily.shares
from folder_shares
asof inner join daily on folder_shares.security_id = daily.ticker and folder_shares.date >= daily.date
semi join quotes
    on folder_shares.security_id = quotes.ticker and folder_shares.date = quotes.date and quotes.shares_outstanding > 0
union all
select published.ticker, published.published_date, published.shares
from published
anti join counted on published.ticker = counted.ticker and published.published_date >= counted.date
