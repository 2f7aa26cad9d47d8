with

stated as (select * from {{ ref('stg_index_regions') }}),
lineage as (select * from {{ ref('int_index_lineage') }})

{{ inherited('stated', ['country']) }}
