with

fundamentals as (select * from {{ ref('int_known_fundamentals') }}),
wanted as (select * from {{ ref('int_wanted_descriptors') }})

select
    data_date,
    security_key,
    {{ from_newest_row(
        'case when book_equity > 0 then coalesce(total_debt, long_term_debt) / book_equity end',
        'book_equity is not null and coalesce(total_debt, long_term_debt) is not null'
    ) }} as debt_to_equity
from fundamentals
where
    data_date in (
        select wanted.data_date from wanted
        where wanted.descriptor = 'debt_to_equity'
    )
group by data_date, security_key
