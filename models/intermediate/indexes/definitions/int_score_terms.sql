with

stated as (select * from {{ ref('stg_score_terms') }}),
lineage as (select * from {{ ref('int_index_lineage') }})

-- An index takes each term from the nearest base that states it, itself first.
select index_id, stated_by, descriptor, sector_group, weight, if_missing, source_file, source_line
from ({{ inherited('stated', 'lineage', ['descriptor', 'sector_group']) }})
