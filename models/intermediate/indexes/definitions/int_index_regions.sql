with

stated as (select * from {{ ref('stg_index_regions') }}),
lineage as (select * from {{ ref('int_index_lineage') }})

-- An index takes each country's region from the nearest base that states one, itself first.
select index_id, stated_by, country, region, source_file, source_line
from ({{ inherited('stated', 'lineage', ['country']) }})
