-- Book, appendix III: dividend yield.
--
--     regular dividends of the last twelve months / price

with

subjects as (select * from {{ ref('int_review_securities') }}),
dividends as (select * from {{ ref('int_dividends') }}),
rates as (select * from {{ ref('int_currency_rates') }}),

-- Those from before a change of the listing's currency are converted at the data date's spot.
paid as (
    select
        subjects.data_date,
        subjects.security_key,
        sum({{ convert(
            'dividends.neutral_amount * (subjects.units_per_major / dividends.units_per_major)',
            'dividends.currency', 'rates.spot', 'subjects.currency', 'subjects.spot'
        ) }} / greatest(dividends.reflected_rights / subjects.effective_rights, 1)) as amount
    from subjects
    inner join dividends
        on
            subjects.security_key = dividends.security_key
            and {{ months_before('subjects.data_date', 12) }} < dividends.ex_date
            and subjects.data_date >= dividends.ex_date
    left join rates on dividends.currency = rates.currency and subjects.data_date = rates.date
    where dividends.kind = 'regular'
    group by subjects.data_date, subjects.security_key
)

-- No regular dividend in the last twelve months is a yield of 0; no price is no yield.
select
    data_date,
    security_key,
    coalesce(paid.amount, 0) / subjects.effective_basis / nullif(subjects.price, 0) as dividend_yield
from subjects
left join paid using (data_date, security_key)
