-- Book, appendix III: historical beta.
--
--     the least-squares slope of weekly excess returns on the parent's, over 104 weeks

with

reviews as (select distinct parent_id, review_date, data_date from {{ ref('int_wanted_descriptors') }}),
universe as (select * from {{ ref('int_universe') }}),
weekly_returns as (select * from {{ ref('int_weekly_returns') }}),
parent_returns as (select * from {{ ref('int_parent_weekly_returns') }}),
weeks as (select * from {{ ref('int_review_weeks') }}),

parent_weeks as (
    select
        parent_id,
        data_date,
        week_end,
        parent_returns.excess_return
    from parent_returns
    inner join weeks using (week_end)
    semi join reviews using (parent_id, data_date)
    where weeks.weeks_back < {{ var('beta_weeks') }}
),

members as (
    select distinct parent_id, reviews.data_date, universe.security_key
    from universe
    inner join reviews using (parent_id, review_date)
),

-- Each parent meets only its own securities' returns, and membership is checked once they are summed.
-- The hint keeps the joins in that order, which halves the time.
member_returns as materialized (
    select ever.parent_id, security_key, weekly_returns.week_end, weekly_returns.excess_return
    from weekly_returns
    inner join (select distinct parent_id, security_key from members) as ever using (security_key)
),

betas as (
    select
        parent_id,
        data_date,
        security_key,
        regr_slope(member_returns.excess_return, parent_weeks.excess_return) as beta
    from member_returns
    inner join parent_weeks using (parent_id, week_end)
    group by parent_id, data_date, security_key
    having count(*) >= {{ var('beta_min_weeks') }} and stddev_pop(parent_weeks.excess_return) >= 1e-12
)

select * from betas
semi join members using (parent_id, data_date, security_key)
