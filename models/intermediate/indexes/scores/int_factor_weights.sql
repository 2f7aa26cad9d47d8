with

indexes as (select * from {{ ref('int_definitions') }}),
factors as (select * from {{ ref('factors') }}),
factor_weights as (select * from {{ ref('stg_factor_weights') }}),
terms as (select * from {{ ref('int_score_terms') }}),
lineage as (select * from {{ ref('int_index_lineage') }}),

stated as (
    {{ inherited('factor_weights', 'lineage', ['factor']) }}
)

-- An index with no rows takes the defaults. One with some rows gives the other factors no weight.
select
    indexes.index_id,
    factors.factor,
    if(
        count(stated.weight) over (partition by indexes.index_id) = 0,
        factors.default_weight,
        coalesce(stated.weight, 0)
    ) as weight,
    stated.stated_by
from indexes
cross join factors
left join stated on indexes.index_id = stated.index_id and factors.factor = stated.factor
where indexes.method = 'min_vol' or indexes.index_id not in (select terms.index_id from terms)
