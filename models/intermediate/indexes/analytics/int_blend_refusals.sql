{{ config(post_hook='{{ indexbook.refuse_if_any_rows() }}') }}

with

blends as (select * from {{ ref('stg_blends') }}),
external_series as (select distinct series_id from {{ ref('stg_external_levels') }}),
defined as (select * from {{ ref('int_defined_indexes') }})

select
    coalesce(source_file, 'blends') as source_file,
    source_line,
    concat(
        'component_id ', component_id, ' of ', blend_id,
        if(
            defined.index_id is null,
            ' is neither an index nor a series in external_levels' || if(
                component_id in (select derived.index_id from {{ ref('stg_derived_indexes') }} as derived),
                '. A derived index cannot be blended, but one can be derived from the blend',
                ''
            ),
            ' is both an index and a series in external_levels'
        )
    ) as cause
from blends
left join defined on blends.component_id = defined.index_id
left join external_series on blends.component_id = external_series.series_id
where (defined.index_id is null) = (external_series.series_id is null)

union all
select
    coalesce(max(source_file), 'blends'),
    max(source_line),
    printf('the weights of %s sum to %g, not 1', blend_id, sum(weight))
from blends
group by blend_id
having abs(sum(weight) - 1) > 1e-6

union all
select coalesce(source_file, 'blends'), source_line, concat('blend_id ', blend_id, ' is also the id of an index')
from blends
semi join defined on blends.blend_id = defined.index_id
