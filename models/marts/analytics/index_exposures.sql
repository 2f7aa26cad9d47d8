with

group_weights as (select * from {{ ref('int_group_weights') }}),
factor_exposures as (select * from {{ ref('int_factor_exposures') }}),
indexes as (select * from {{ ref('int_indexes') }}),
regions as (select * from {{ ref('int_index_regions') }}),

weights as (
    select index_id, date, dimension, category, weight, parent_weight from group_weights
    union all
    select
        group_weights.index_id,
        group_weights.date,
        'region' as dimension,
        coalesce(regions.region, elsewhere.region, if(indexes.has_regions, 'Other', 'All')) as region_name,
        sum(group_weights.weight) as weight,
        sum(group_weights.parent_weight) as parent_weight
    from group_weights
    inner join indexes on group_weights.index_id = indexes.index_id
    left join regions on group_weights.index_id = regions.index_id and group_weights.category = regions.country
    left join regions as elsewhere on group_weights.index_id = elsewhere.index_id and elsewhere.country = '*'
    where group_weights.dimension = 'country'
    group by group_weights.index_id, group_weights.date, region_name
)

select
    *,
    weight - parent_weight as active_weight
from weights
union all by name
select
    index_id,
    date,
    'factor' as dimension,
    factor as category,
    exposure,
    parent_exposure,
    exposure - parent_exposure as active_exposure
from factor_exposures
