-- Beyond the book: for how long a security has paid without a break.
--
--     dividend_years = calendar years in a row with a regular dividend, counted back from the year before the data date

with

wanted as (select * from {{ ref('int_wanted_descriptors') }}),
dividends as (select * from {{ ref('stg_dividends') }}),

subjects as (
    select subjects.data_date, subjects.security_key, subjects.security_id
    from {{ ref('int_review_securities') }} as subjects
    semi join wanted on subjects.data_date = wanted.data_date and wanted.descriptor = 'dividend_years'
),

paid as (
    select distinct subjects.data_date, subjects.security_key, year(subjects.data_date) - year(dividends.ex_date) as age
    from subjects
    inner join dividends using (security_id)
    where dividends.kind = 'regular' and dividends.amount > 0 and age > 0
),

-- Up to the first gap, the n-th latest year with a dividend is n years back.
unbroken as (
    select * from paid
    qualify age = row_number() over (partition by data_date, security_key order by age)
)

select data_date, security_key, cast(count(unbroken.age) as double) as dividend_years
from subjects
left join unbroken using (data_date, security_key)
group by data_date, security_key
