with

subjects as (select * from {{ ref('int_review_securities') }}),
dividends as (select * from {{ ref('int_dividends') }}),

regular as (
    select *
    from dividends
    where kind = 'regular'
)

-- No dividend in the last twelve months is a yield of 0; no price is no yield.
select
    subjects.data_date,
    subjects.security_key,
    coalesce(sum(regular.neutral_amount / greatest(regular.reflected_rights / subjects.effective_rights, 1)), 0)
    / subjects.effective_basis / nullif(subjects.price, 0) as dividend_yield
from subjects
left join regular
    on
        subjects.security_key = regular.security_key
        and {{ months_before('subjects.data_date', 12) }} < regular.ex_date
        and subjects.data_date >= regular.ex_date
group by subjects.data_date, subjects.security_key, subjects.effective_basis, subjects.price
