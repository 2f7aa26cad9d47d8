with

reviews as (select * from {{ ref('int_index_reviews') }}),
universe as (select * from {{ ref('int_universe') }}),
growths as (select * from {{ ref('int_growths') }}),
regions as (select * from {{ ref('int_index_regions') }}),
stated_attributes as (select * from {{ ref('stg_security_attributes') }}),

shared as (
    select distinct
        members_key, sample_key, parent_id, review_date, data_date, pricing_date, weights_pricing_date, regions_id,
        regions_id in (select regions.index_id from regions) as has_regions
    from reviews
    where members_key is not null
),

-- An attribute is that of its latest row up to the data date.
latest_attributes as (
    select
        days.data_date,
        stated_attributes.security_id,
        stated_attributes.attribute,
        arg_max(stated_attributes.value, (stated_attributes.stated_date, stated_attributes.value)) as value
    from (select distinct data_date from shared) as days
    inner join stated_attributes on days.data_date >= stated_attributes.date
    group by days.data_date, stated_attributes.security_id, stated_attributes.attribute
),

attributes as (
    select data_date, security_id as first_id, map(list(attribute), list(value)) as attributes from latest_attributes
    group by data_date, security_id
),

members as (
    select
        shared.members_key,
        shared.sample_key,
        security_key,
        universe.security_id,
        first_id,
        universe.issuer_id,
        if(shared.has_regions, regions.region, 'All') as region,
        universe.country,
        universe.gics_sector,
        universe.sector_group,
        universe.currency,
        attributes.attributes,
        universe.parent_weight as closing_parent_weight,
        coalesce(growths.growth, 1) as growth
    from shared
    inner join universe using (parent_id, review_date, pricing_date)
    left join growths using (pricing_date, weights_pricing_date, security_key)
    left join attributes using (data_date, first_id)
    left join regions on shared.regions_id = regions.index_id and universe.country = regions.country
)

-- The rules see parent weights at the prices of the weights day.
select
    *,
    closing_parent_weight
    / growth
    / sum(closing_parent_weight / growth) over (partition by members_key) as parent_weight
from members
