with

ranks as (select * from {{ ref('int_ranks') }}),
reviews as (select * from {{ ref('int_detailed_reviews') }}),
members as (select * from {{ ref('int_members') }}),
styles as (select * from {{ ref('int_style_exposures') }})

select
    index_id,
    review_date,
    members.security_id,
    members.region,
    members.sector_group,
    styles.quality_z,
    styles.value_z,
    styles.momentum_z,
    styles.volatility_z,
    ranks.composite_z,
    ranks.score,
    ranks.rank
from ranks
inner join reviews using (index_id, review_date)
inner join members using (members_key, security_key)
inner join styles using (scoring_key, security_key)
