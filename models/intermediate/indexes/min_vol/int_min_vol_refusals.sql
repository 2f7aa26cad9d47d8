{{ config(post_hook='{{ indexbook.refuse_if_any_rows() }}') }}

with

constraints as (select * from {{ ref('stg_min_vol_constraints') }}),
limits as (select * from {{ ref('int_min_vol_limits') }}),
lineage as (select * from {{ ref('int_index_lineage') }})

{{ broken_declarations('min_vol_constraints', 'limits') }}

union all
select source_file, source_line, concat('index_id ', index_id, ' is not an index with method min_vol')
from constraints
-- A shipped row is harmless if its index has been given another method.
where
    source_line is not null
    and index_id not in (select lineage.base_id from lineage inner join limits using (index_id))
