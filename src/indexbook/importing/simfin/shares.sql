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
        if(publish_date >= report_date, publish_date, report_date + 90) as published_date,
        arg_max(shares, (report_date, fiscal_period, shares)) as shares
    from statements
    semi join taken using (ticker)
    where shares > 0
    group by ticker, published_date
)

select distinct ticker as security_id, date, shares from daily
union all
select published.ticker, published.published_date, published.shares
from published
anti join daily on published.ticker = daily.ticker and published.published_date >= daily.date
