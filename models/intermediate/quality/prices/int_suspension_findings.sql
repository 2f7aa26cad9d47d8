with

universe as (select * from {{ ref('int_universe') }}),
securities as (select * from {{ ref('int_securities') }}),

-- A member is suspended, and not on holiday, if another in its country has traded since or a week has passed.
suspended as (
    select distinct security_key, review_date, close_date
    from universe
    qualify
        close_date < max(close_date) over (partition by review_date, country) or close_date < pricing_date - 7
)

select
    'notice' as severity,
    'suspended_at_review' as check_name,
    'prices' as table_name,
    securities.security_id,
    suspended.review_date as date,
    suspended.close_date as row_date,
    concat(
        securities.security_id, ' seems suspended at the review of ', suspended.review_date,
        '. It stays eligible at its close of ', suspended.close_date, '.'
    ) as message
from suspended
inner join securities using (security_key)
