with reported as (
    select
        *,
        if(publish_date >= report_date, publish_date, report_date + 90) as published_date,
        -- Only its name shows that a file holds trailing twelve months.
        fiscal_period = 'FY' or contains(lower(source_file), 'ttm') as is_year,
        common_income / coalesce(nullif(diluted_shares, 0), nullif(shares, 0)) as eps
    from statements
    semi join taken using (ticker)
),

-- The three statements of a period become one row.
periods as (
    select
        ticker,
        report_date,
        max(published_date) as published_date,
        bool_or(fiscal_period in ('FY', 'Q4')) as ends_year,
        max(currency) as currency,
        max(eps) filter (where is_year) as year_eps,
        max(eps) filter (where not is_year) as quarter_eps,
        max(operating_cash_flow) filter (where is_year) as year_cash_flow,
        max(operating_cash_flow) filter (where not is_year) as quarter_cash_flow,
        max(total_assets) as total_assets,
        max(equity) - coalesce(max(preferred_equity), 0) as book_equity,
        max(preferred_equity) as preferred_equity,
        max(long_term_debt) as long_term_debt,
        max(short_term_debt) as short_term_debt,
        arg_max(shares, (equity is not null, not is_year, shares)) as shares
    from reported
    group by ticker, report_date
),

summed as (
    select
        *,
        if(count(quarter_eps) over quarters = 4, sum(quarter_eps) over quarters, null) as summed_eps,
        if(count(quarter_cash_flow) over quarters = 4, sum(quarter_cash_flow) over quarters, null) as summed_cash_flow,
        max(published_date) over quarters as available_date
    from periods
    window
        quarters as (partition by ticker order by report_date range between interval 300 days preceding and current row)
)

select
    ticker as security_id,
    report_date as period_end,
    available_date,
    if(ends_year, 'annual', 'interim') as period_type,
    currency,
    round(coalesce(year_eps, summed_eps), 6) as eps,
    round(book_equity / nullif(shares, 0), 6) as book_value_per_share,
    coalesce(year_cash_flow, summed_cash_flow) as operating_cash_flow,
    total_assets,
    book_equity,
    preferred_equity,
    -- A balance sheet leaves out a debt that the company does not have.
    if(total_assets is null, null, coalesce(long_term_debt, 0)) as long_term_debt,
    if(total_assets is null, null, coalesce(long_term_debt, 0) + coalesce(short_term_debt, 0)) as total_debt
from summed
