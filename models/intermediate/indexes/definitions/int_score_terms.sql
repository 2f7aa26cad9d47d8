with

stated as (select * from {{ ref('stg_score_terms') }}),
lineage as (select * from {{ ref('int_index_lineage') }})

{{ inherited('stated', ['descriptor', 'sector_group']) }}
