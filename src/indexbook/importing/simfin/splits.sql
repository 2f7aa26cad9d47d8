with spans as (
    select security_id as ticker, max(date) as last_date from folder_prices
    group by security_id
)

select
    ticker,
    -- Closes have two decimals, so the ratio is rounded to a split's.
    cast(printf('%.4g', median(folder_prices.close / quotes.close)) as double) as factor,
    bool_or(quotes.date >= spans.last_date) as is_newer,
    min(quotes.source_file) as file
from quotes
inner join spans using (ticker)
left join folder_prices on quotes.ticker = folder_prices.security_id and quotes.date = folder_prices.date
where quotes.close > 0
group by ticker
having factor not between 0.97 and 1.03
order by ticker
