-- depends_on: {{ ref('int_definition_refusals') }}
-- depends_on: {{ ref('int_rule_refusals') }}
-- depends_on: {{ ref('int_named_index_refusals') }}
-- depends_on: {{ ref('int_start_refusals') }}

with

definitions as (select * from {{ ref('int_definitions') }}),
parents as (select * from {{ ref('int_parents') }}),
regions as (select * from {{ ref('int_index_regions') }}),
exclusions as (select * from {{ ref('int_exclusions') }}),
terms as (select * from {{ ref('int_score_terms') }}),
limits as (select * from {{ ref('int_limits') }}),
starts as (select * from {{ ref('int_starts') }}),

region_maps as (
    select index_id, map(list(country order by country), list(region order by country)) as regions from regions
    group by index_id
),

exclusion_lists as (
    select index_id, list((security_key, valid_from, valid_to) order by security_key, valid_from) as excluded
    from exclusions
    group by index_id
)

-- Indexes with the same causes for a holding to leave share their lots, under the id of the first of them.
select
    definitions.* replace (parents.parent_id as parent_id),
    parents.first_date as parent_first_date,
    starts.built_from,
    starts.lead_in_date,
    region_maps.index_id is not null as has_regions,
    definitions.index_id in (select terms.index_id from terms) as has_own_score,
    definitions.index_id in (select limits.index_id from limits)
    or definitions.large_issuer_total is not null as has_crossing_limits,
    region_maps.regions,
    min(definitions.index_id) over (
        partition by parents.parent_id, definitions.method = 'given', exclusion_lists.excluded
    ) as carry_id
from definitions
left join parents on definitions.parent_id = parents.parent_id
left join starts on definitions.index_id = starts.index_id
left join region_maps on definitions.index_id = region_maps.index_id
left join exclusion_lists on definitions.index_id = exclusion_lists.index_id
where definitions.enabled and (parents.parent_id is not null or definitions.method = 'given')
