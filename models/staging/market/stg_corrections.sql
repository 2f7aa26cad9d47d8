with

-- A written CSV file has an apostrophe before an id that a spreadsheet would take for a formula.
stated as (
    select * replace (regexp_replace(security_id, '^''([=+@-])', '\1') as security_id)
    from {{ input_table('corrections') }}
)

select
    row_number() over (order by source_file, source_line, "table", security_id, "column", start_date, end_date)
        as correction_key,
    "table" as table_name,
    {{ first_id(ref('stg_id_changes'), 'stated.security_id') }} as security_id,
    security_id as stated_id,
    start_date,
    end_date,
    coalesce(start_date, {{ beginning_of_time() }}) as valid_from,
    coalesce(end_date + 1, {{ end_of_time() }}) as valid_to,
    lower("column") as column_name,
    factor,
    reason,
    source_file,
    source_line
from stated
