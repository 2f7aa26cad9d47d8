with

stated as (select * from {{ ref('stg_review_dates') }}),
lineage as (select * from {{ ref('int_index_lineage') }})

-- An index takes each month's rows from the nearest base that has any for that month, itself first.
select index_id, stated_by, month, review_date, data_date, weights_date, kind, source_file, source_line
from ({{ inherited('stated', 'lineage', ['month']) }})
