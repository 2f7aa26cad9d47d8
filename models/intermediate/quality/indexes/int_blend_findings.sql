with

blends as (select distinct blend_id from {{ ref('stg_blends') }}),
blend_components as (select * from {{ ref('int_blend_components') }})

select
    'warning' as severity,
    'blend_skipped' as check_name,
    'blends' as table_name,
    concat(blend_id, ' is skipped: there is no day on which all of its components have a level.') as message
from blends
anti join blend_components using (blend_id)
