select parent_id, false as is_built from {{ ref('stg_parent_constituents') }}
union distinct
select parent_id, true as is_built from {{ ref('stg_parent_rules') }}
