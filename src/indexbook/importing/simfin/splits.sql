-- The securities whose closes differ from the folder's on the days that both have.
with

spans as (
    select security_id as ticker, max(date) as last_date from folder_prices
    group by security_id
),

compared as (
    select
        ticker,
        -- Closes have two decimals, so the ratio is rounded to a split's.
        cast(printf('%.4g', median(folder_prices.close / quotes.close)) as double) as factor,
        median(quotes.shares_outstanding / folder_shares.shares) filter (where folder_prices.close is not null)
            as count_factor,
        count(folder_prices.close) > 2 and mad(folder_prices.close / quotes.close) < 0.003 * factor as is_steady,
        bool_or(quotes.date >= spans.last_date) as is_newer,
        min(quotes.source_file) as file
    from quotes
    inner join spans using (ticker)
    left join folder_prices on quotes.ticker = folder_prices.security_id and quotes.date = folder_prices.date
    asof left join folder_shares on quotes.ticker = folder_shares.security_id and quotes.date >= folder_shares.date
    where quotes.close > 0
    group by ticker
)

-- A split shows in the share count too. A steady gap will do if it is large, or if there are no counts.
-- Any other small gap is a corrected close.
select
    ticker,
    factor,
    coalesce(abs(count_factor / factor - 1) < 0.01, is_steady) or (abs(ln(factor)) > $1 and is_steady) as is_split,
    is_newer,
    file
from compared
where factor not between 0.98 and 1.02 and (is_split or abs(ln(factor)) > $1)
order by ticker
