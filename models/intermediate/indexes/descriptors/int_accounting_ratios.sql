-- Book, appendix III: four ratios from the newest accounts.
--
--     roe = eps / book value per share           cash_roa = operating cash flow / total assets
--     earnings_yield = eps / price               book_to_price = book value per share / price

with

fundamentals as (select * from {{ ref('int_known_fundamentals') }}),
subjects as (select * from {{ ref('int_review_securities') }}),

newest as (
    select
        data_date,
        security_key,
        {{ from_newest_row(
            'case when book_value_per_share > 0 then eps / book_value_per_share end',
            'eps is not null and book_value_per_share is not null'
        ) }} as roe,
        {{ from_newest_row(
            divide('operating_cash_flow', 'total_assets'),
            "period_type = 'annual' and operating_cash_flow is not null and total_assets is not null"
        ) }} as cash_roa,
        {{ from_newest_row('eps * to_quote_currency', 'eps is not null') }} as earnings,
        {{ from_newest_row('book_value_per_share * to_quote_currency', 'book_value_per_share is not null') }} as book
    from fundamentals
    group by data_date, security_key
)

select
    newest.data_date,
    newest.security_key,
    newest.roe,
    newest.cash_roa,
    {{ divide('newest.earnings', 'subjects.price') }} as earnings_yield,
    {{ divide('newest.book', 'subjects.price') }} as book_to_price
from newest
inner join subjects on newest.data_date = subjects.data_date and newest.security_key = subjects.security_key
