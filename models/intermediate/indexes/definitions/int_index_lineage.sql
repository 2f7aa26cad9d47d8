-- depends_on: {{ ref('int_declaration_refusals') }}

with recursive

definitions as (select * from {{ ref('stg_index_definitions') }}),

-- The walk stops at a base that it has met, or after max_base_depth bases. int_definition_refusals refuses both.
lineage as (
    select index_id, index_id as base_id, [index_id] as path from definitions
    union all
    select lineage.index_id, definitions.based_on as base_id, list_append(lineage.path, definitions.based_on) as path
    from lineage
    inner join definitions on lineage.base_id = definitions.index_id
    where not list_contains(lineage.path, definitions.based_on) and len(lineage.path) <= {{ var('max_base_depth') }}
)

select distinct
    index_id,
    base_id,
    len(path) - 1 as depth,
    path
from lineage
