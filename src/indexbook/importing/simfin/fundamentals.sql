with reported as (
    select
        *,
        common_income / coalesce(nullif(diluted_shares, 0), nullif(shares, 0)) as eps,
        -- The cash flow statement has spending as a negative figure, less what was sold.
        if(fixed_assets_flow is null, null, greatest(0 - fixed_assets_flow, 0)) as capital_expenditure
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
        max(total_assets) as total_assets,
        max(coalesce(equity_before_minorities, equity - coalesce(minority_interest, 0)))
        - coalesce(max(preferred_equity), 0) as book_equity,
        max(preferred_equity) as preferred_equity,
        max(long_term_debt) as long_term_debt,
        max(short_term_debt) as short_term_debt,
        max(cash) as cash,
        arg_max(coalesce(closing_shares, shares), (equity is not null, not is_year, shares)) as shares
    from reported
    group by ticker, report_date
),

flows as (
    unpivot (
        select
            ticker,
            report_date,
            is_year,
            eps,
            operating_cash_flow,
            revenue,
            gross_profit,
            operating_income,
            coalesce(common_income, net_income) as net_income,
            capital_expenditure
        from reported
    ) on columns(* exclude (ticker, report_date, is_year)) into name flow value amount
),

flows_by_period as (
    select
        ticker,
        report_date,
        flow,
        max(amount) filter (where is_year) as of_year,
        max(amount) filter (where not is_year) as of_quarter
    from flows
    group by ticker, report_date, flow
),

-- A flow is that of twelve months: the year's own figure, or else the sum of four quarters.
twelve_months as (
    select
        ticker,
        report_date,
        flow,
        coalesce(of_year, if(count(of_quarter) over quarters = 4, sum(of_quarter) over quarters, null)) as amount
    from flows_by_period
    window quarters as (
        partition by ticker, flow order by report_date range between interval 300 days preceding and current row
    )
),

summed as (
    pivot twelve_months
    on flow in (
        'eps', 'operating_cash_flow', 'revenue', 'gross_profit', 'operating_income', 'net_income', 'capital_expenditure'
    )
    using max(amount)
)

select
    ticker as security_id,
    report_date as period_end,
    max(published_date) over (
        partition by ticker order by report_date range between interval 300 days preceding and current row
    ) as available_date,
    if(ends_year, 'annual', 'interim') as period_type,
    currency,
    round(eps, 6) as eps,
    round(book_equity / nullif(shares, 0), 6) as book_value_per_share,
    operating_cash_flow,
    total_assets,
    book_equity,
    preferred_equity,
    -- A balance sheet leaves out a debt that the company does not have.
    if(total_assets is null, null, coalesce(long_term_debt, 0)) as long_term_debt,
    if(total_assets is null, null, coalesce(long_term_debt, 0) + coalesce(short_term_debt, 0)) as total_debt,
    revenue,
    gross_profit,
    operating_income,
    net_income,
    capital_expenditure,
    cash
from periods
left join summed using (ticker, report_date)
