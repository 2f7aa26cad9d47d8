with

fundamentals as (select * from {{ ref('int_known_fundamentals') }}),
issuers as (select * from {{ ref('int_issuer_market_values') }}),

ratios as (
    select
        fundamentals.*,
        fundamentals.preferred_equity + fundamentals.long_term_debt as senior_claims,
        1 + {{ divide('senior_claims', 'issuers.market_value / fundamentals.to_quote_currency') }} as market_leverage,
        case when fundamentals.book_equity > 0 then 1 + senior_claims / fundamentals.book_equity end as book_leverage,
        {{ divide('fundamentals.total_debt', 'fundamentals.total_assets') }} as debt_to_assets
    from fundamentals
    left join issuers
        on fundamentals.data_date = issuers.data_date and fundamentals.security_key = issuers.security_key
)

-- The mean of those of the three ratios that exist.
select
    data_date,
    security_key,
    {{ from_newest_row(
        'list_avg([market_leverage, book_leverage, debt_to_assets])',
        'book_equity is not null and long_term_debt is not null and total_assets is not null'
    ) }} as leverage
from ratios
group by data_date, security_key
