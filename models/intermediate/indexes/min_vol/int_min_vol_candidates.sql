with

reviews as (select * from {{ ref('int_index_reviews') }}),
members as (select * from {{ ref('int_members') }}),
eligibility as (select * from {{ ref('int_eligibility') }}),
styles as (select * from {{ ref('int_style_exposures') }}),
limits as (select * from {{ ref('int_min_vol_limits') }})

select
    index_id,
    review_date,
    security_key,
    members.country,
    cast(members.gics_sector as varchar) as sector,
    members.parent_weight,
    members.growth,
    least(limits.max_weight, limits.max_parent_multiple * members.parent_weight) as max_weight,
    eligibility.bar_if_new is null as is_eligible_if_new,
    eligibility.bar_if_held is null as is_eligible_if_held,
    styles.size,
    styles.value,
    styles.quality,
    styles.momentum
from reviews
inner join limits using (index_id)
inner join members using (members_key)
inner join eligibility using (index_id, review_date, security_key)
inner join styles using (scoring_key, security_key)
