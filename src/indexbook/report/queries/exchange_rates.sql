-- needs exchange_rates
-- For comparing two indexes that are in different currencies.
select currency, list(date - date '1970-01-01' order by date) as days, list(fx_rate order by date) as rates
from exchange_rates
semi join indexes using (currency)
where currency <> base_currency
group by currency
order by currency
