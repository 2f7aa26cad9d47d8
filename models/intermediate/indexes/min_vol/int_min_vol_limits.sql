{{ config(materialized='plain_view') }}

with

constraints as (select * from {{ ref('stg_min_vol_constraints') }}),
definitions as (select * from {{ ref('int_definitions') }}),
lineage as (select * from {{ ref('int_index_lineage') }}),

stated as (
    {{ inherited('constraints', 'lineage') }}
)

select
    index_id,
    coalesce(stated.max_weight, 0.015) as max_weight,
    coalesce(stated.max_parent_multiple, 20) as max_parent_multiple,
    coalesce(stated.min_weight, 0.0005) as min_weight,
    coalesce(stated.large_country_weight, 0.025) as large_country_weight,
    coalesce(stated.country_band, 0.05) as country_band,
    coalesce(stated.small_country_multiple, 3) as small_country_multiple,
    coalesce(stated.sector_band, 0.05) as sector_band,
    coalesce(stated.factor_band, 0.25) as factor_band,
    {%- for factor in ['size', 'value', 'quality', 'momentum'] %}
    coalesce(stated.{{ factor }}_band, stated.factor_band, 0.25) as {{ factor }}_band,
    {%- endfor %}
    coalesce(stated.max_turnover, 0.1) as max_turnover,
    coalesce(stated.turnover_step, 0.05) as turnover_step,
    coalesce(stated.turnover_ceiling, 0.3) as turnover_ceiling,
    coalesce(stated.min_weight_step, 0.0001) as min_weight_step,
    coalesce(stated.min_weight_floor, 0.0001) as min_weight_floor,
    stated.stated_by,
    coalesce(stated.source_file, definitions.source_file) as source_file,
    coalesce(stated.source_line, definitions.source_line) as source_line
from definitions
left join stated using (index_id)
where definitions.method = 'min_vol'
