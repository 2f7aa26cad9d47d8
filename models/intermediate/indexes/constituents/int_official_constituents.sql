{{ config(materialized='plain_view') }}

-- The official reviews that the run rests on. With `since`, those before an index's lead-in are left out.
select stated.*
from {{ ref('stg_official_constituents') }} as stated
left join {{ ref('int_starts') }} as starts using (index_id)
where not {{ is_left_out('stated.review_date', 'starts.lead_in_date') }}
