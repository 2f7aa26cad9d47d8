with described as (
    select
        wanted.ticker,
        companies.company_name as name,
        companies.isin,
        companies.main_currency,
        'CIK' || lpad(cast(try_cast(companies.cik as bigint) as varchar), 10, '0') as issuer_id,
        coalesce(sectors.gics_sector, cast($1 as integer)) as gics_sector,
        -- A file's name starts with its market, as in de-companies.csv.
        upper(coalesce(companies.market, regexp_extract(wanted.source_file, '^(us|de|ca|cn)-', 1))) as market
    from wanted
    left join companies using (ticker)
    left join sectors using (industry_id)
    qualify row_number() over (partition by wanted.ticker order by companies.source_file desc) = 1
)

select
    * exclude (market),
    if(market in ('DE', 'CA', 'CN'), market, 'US') as country,
    -- A market's file also has its companies that are listed in the US. China's own tickers are numbers.
    case
        when isin like 'US%' or (market = 'CN' and not regexp_matches(ticker, '^[0-9]')) then 'USD'
        when market = 'DE' then 'EUR'
        when market = 'CA' then 'CAD'
        when market = 'CN' then 'CNY'
        else 'USD'
    end as currency
from described
where gics_sector is not null or ticker in (select stored.ticker from stored)
