select index_id from {{ ref('stg_index_definitions') }}
union distinct
select index_id from {{ ref('stg_hedged_indexes') }}
union distinct
select parent_id as index_id from {{ ref('int_named_parents') }}
