-- SimFin's total equity includes minority interests. Where it has no column for them, they are what is left of the
-- total after the shareholders' own parts. So is other comprehensive income, which is why a small rest is ignored.
with

-- The part of a company's income that goes to minorities, where its income statements are among the files.
incomes as (
    select
        ticker,
        median(abs(1 - net_income / nullif(continuing_income + coalesce(extraordinary_income, 0), 0)))
            as minority_part
    from statements
    group by ticker
),

parts as (
    select
        statements.rowid as row_id,
        statements.*,
        incomes.minority_part,
        if(share_capital > 0, share_capital, null) + retained_earnings - abs(coalesce(treasury_stock, 0))
        + coalesce(preferred_equity, 0) as own_parts
    from statements
    semi join taken using (ticker)
    left join incomes using (ticker)
    where equity > 0 and minority_interest is null and equity_before_minorities is null
)

select
    row_id,
    ticker,
    source_file,
    source_line,
    if(own_parts > 0, own_parts, null) as own_equity
from parts
where
    if(
        own_parts is null,
        minority_part > 0.1,
        -- Minorities that own that much of the equity must get a fair part of the income too.
        own_parts < if(minority_part is null, 0.8, 0.9) * equity
        and coalesce(minority_part > (1 - own_parts / equity) / 3, true)
    )
order by ticker, report_date
