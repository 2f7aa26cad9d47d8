with

reviews as (select * from {{ ref('int_watched_reviews') }}),
indexes as (select * from {{ ref('int_indexes') }}),
limits as (select * from {{ ref('int_limits') }}),
universe as (select * from {{ ref('int_universe') }}),
members as (select * from {{ ref('int_members') }}),
constituents as (select * from {{ ref('int_constituents') }}),
lots as (select * from {{ ref('int_index_lots') }}),
securities as (select * from {{ ref('int_securities') }}),
traits as (select * from {{ ref('int_security_traits') }}),
stated_attributes as (select * from {{ ref('stg_security_attributes') }}),

levels as (
    select index_id, level from limits
    union distinct
    select index_id, 'issuer' as level from indexes
),

-- A security stays in its groups of the review date. One that is spun off later has those of the day that it arrives.
dated as (
    select index_id, review_date, security_key, min(date) as date
    from (
        select reviews.index_id, review_date, universe.security_key, review_date as date
        from reviews
        inner join universe using (parent_id, review_date)
        union all
        select index_id, review_date, lots.security_key, lots.valid_from as date
        from reviews
        inner join lots using (index_id, review_date)
    )
    group by index_id, review_date, security_key
),

attributes as (
    {{ attributes_on_data_dates('reviews', 'stated_attributes') }}
),

-- An official review on a day of its own has no weights day, and takes the parent weights of its close.
described as (
    select
        index_id,
        review_date,
        security_key,
        securities.security_id as first_id,
        traits.issuer_id,
        {{ region_of('traits.country', 'reviews.regions') }} as region,
        traits.country,
        traits.gics_sector,
        traits.sector_group,
        traits.currency,
        attributes.attributes,
        coalesce(members.parent_weight, universe.parent_weight, 0) as parent_weight,
        constituents.buffered_weight / if(reviews.is_official, coalesce(members.growth, 1), 1) as buffered_weight
    from dated
    inner join reviews using (index_id, review_date)
    left join constituents using (index_id, review_date, security_key)
    left join universe using (parent_id, review_date, security_key)
    left join members using (members_key, security_key)
    inner join securities using (security_key)
    inner join traits using (security_key)
    left join attributes on reviews.data_date = attributes.data_date and securities.security_id = attributes.first_id
    where {{ in_force('traits', 'dated.date') }}
)

select
    index_id,
    described.review_date,
    described.security_key,
    levels.level,
    {{ group_of('described', 'levels.level') }} as group_id,
    described.parent_weight,
    described.buffered_weight
from described
inner join levels using (index_id)
