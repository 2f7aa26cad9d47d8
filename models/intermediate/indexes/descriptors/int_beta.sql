with

reviews as (select distinct parent_id, review_date, data_date from {{ ref('int_wanted_descriptors') }}),
universe as (select * from {{ ref('int_universe') }}),
weekly_returns as (select * from {{ ref('int_weekly_returns') }}),
parent_returns as (select * from {{ ref('int_parent_weekly_returns') }}),
weeks as (select * from {{ ref('int_review_weeks') }}),

parent_weeks as materialized (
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

members as materialized (
    select distinct parent_id, reviews.data_date, universe.security_key
    from universe
    inner join reviews using (parent_id, review_date)
)

select
    parent_id,
    data_date,
    security_key,
    regr_slope(weekly_returns.excess_return, parent_weeks.excess_return) as beta
from weekly_returns
inner join parent_weeks using (week_end)
semi join members using (parent_id, data_date, security_key)
group by parent_id, data_date, security_key
having count(*) >= {{ var('beta_min_weeks') }} and stddev_pop(parent_weeks.excess_return) >= 1e-12
