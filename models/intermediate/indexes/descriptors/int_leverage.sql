-- Book, appendix III: leverage.
--
--     the mean of (ME + PE + LD) / ME, (BE + PE + LD) / BE and total debt / total assets
--
-- ME and BE are the market and book value of equity, PE is preferred equity and LD is long-term debt.

with

fundamentals as (select * from {{ ref('int_known_fundamentals') }}),
issuers as (select * from {{ ref('int_issuer_market_values') }}),
reviews as (select distinct parent_id, review_date, data_date from {{ ref('int_wanted_descriptors') }}),
universe as (select * from {{ ref('int_universe') }}),

ratios as (
    select
        fundamentals.*,
        fundamentals.preferred_equity + fundamentals.long_term_debt as senior_claims,
        1 + {{ divide('senior_claims', 'issuers.market_value / fundamentals.to_quote_currency') }} as market_leverage,
        case when fundamentals.book_equity > 0 then 1 + senior_claims / fundamentals.book_equity end as book_leverage,
        {{ divide('fundamentals.total_debt', 'fundamentals.total_assets') }} as debt_to_assets
    from fundamentals
    left join issuers on fundamentals.data_date = issuers.data_date and fundamentals.security_key = issuers.security_key
),

newest as (
    select
        data_date,
        security_key,
        {{ from_newest_row(
            '[market_leverage, book_leverage, debt_to_assets]',
            'book_equity is not null and long_term_debt is not null and total_assets is not null'
        ) }} as ratios
    from ratios
    group by data_date, security_key
),

members as (
    select distinct parent_id, reviews.data_date, universe.security_key
    from universe
    inner join reviews using (parent_id, review_date)
)

-- The mean of those of the three ratios that exist. Negative equity has no book ratio, unless it takes the worst.
select
    members.parent_id,
    data_date,
    security_key,
    newest.ratios[2] is null as lacks_book_ratio,
    list_avg([
        newest.ratios[1],
        coalesce(newest.ratios[2], case
            when {{ one_of('negative_equity_leverage', ['omit', 'worst']) }} = 'worst'
                then max(newest.ratios[2]) over (partition by members.parent_id, data_date)
        end),
        newest.ratios[3]
    ]) as leverage
from newest
inner join members using (data_date, security_key)
where newest.ratios is not null
