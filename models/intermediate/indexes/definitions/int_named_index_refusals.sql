{{ config(post_hook='{{ indexbook.refuse_if_any_rows() }}') }}

with

definitions as (select * from {{ ref('stg_index_definitions') }}),
defined as (select * from {{ ref('int_defined_indexes') }}),
blends as (select * from {{ ref('stg_blends') }}),

named as (select distinct unnest({{ named_indexes() }}) as index_id)

select
    '--index' as source_file,
    cast(null as integer) as source_line,
    concat(index_id, ' is not an index, a hedged index, a blend or a parent. Check its spelling') as cause
from named
anti join defined using (index_id)
anti join {{ ref('stg_derived_indexes') }} using (index_id)
anti join blends on named.index_id = blends.blend_id

union all
select coalesce(source_file, 'index_definitions'), source_line, concat(index_id, ' is asked for, but is not enabled')
from definitions
semi join named using (index_id)
where not enabled
