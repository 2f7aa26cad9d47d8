-- Book, section 2.1 and appendix II: the universe as an index sees it, with its regions and on its weights day.
--
--     parent weight = weight at the review's close / growth since the weights day, scaled to sum to 1
--
-- In the book, weights are set at the review's close, so every growth is 1.

with

reviews as (select * from {{ ref('int_index_reviews') }}),
universe as (select * from {{ ref('int_universe') }}),
growths as (select * from {{ ref('int_growths') }}),
stated_attributes as (select * from {{ ref('stg_security_attributes') }}),

shared as (
    select distinct members_key, parent_id, review_date, data_date, pricing_date, weights_pricing_date, regions
    from reviews
    where members_key is not null
),

attributes as (
    {{ attributes_on_data_dates('shared', 'stated_attributes') }}
),

members as (
    select
        shared.members_key,
        security_key,
        universe.security_id,
        first_id,
        universe.issuer_id,
        -- The country * stands for every country that has no row.
        {{ region_of('universe.country', 'shared.regions') }} as region,
        universe.country,
        universe.gics_sector,
        universe.sector_group,
        universe.currency,
        attributes.attributes,
        universe.price_usd,
        universe.parent_weight as closing_parent_weight,
        coalesce(growths.growth, 1) as growth
    from shared
    inner join universe using (parent_id, review_date, pricing_date)
    left join growths using (pricing_date, weights_pricing_date, security_key)
    left join attributes using (data_date, first_id)
)

select
    *,
    closing_parent_weight
    / growth
    / sum(closing_parent_weight / growth) over (partition by members_key) as parent_weight
from members
