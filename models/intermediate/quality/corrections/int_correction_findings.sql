-- depends_on: {{ ref('int_correction_refusals') }}

with

corrections as (select * from {{ ref('stg_corrections') }}),
prices as not materialized (select * from {{ input_table('prices') }}),
shares as (select * from {{ input_table('shares') }}),
fundamentals as (select * from {{ input_table('fundamentals') }}),
estimates as (select * from {{ input_table('estimates') }}),
dividends as (select * from {{ input_table('dividends') }}),

-- A correction holds for each id that its security has had.
by_id as ( -- noqa: ST03
    select corrections.* replace (coalesce(ids.security_id, corrections.security_id) as security_id)
    from corrections
    left join {{ ref('stg_id_changes') }} as ids on corrections.security_id = ids.first_id
),

cells as (
    select correction_key from corrections
    where false
    {%- for name, table in correctable_tables().items() %}
    union all
    select by_id.correction_key
    from {{ name }}
    inner join by_id on {{ name }}.security_id = by_id.security_id and {{ in_force('by_id', table.day) }}
    where
        by_id.table_name = '{{ name }}' and case by_id.column_name
            {%- for column in table.columns %}
            when '{{ column }}' then {{ name }}.{{ column }}
            {%- endfor %}
        end is not null
    {%- endfor %}
),

counted as (
    select corrections.*, coalesce(counts.cells, 0) as cells
    from corrections
    left join (
        select correction_key, count(*) as cells from cells
        group by correction_key
    ) as counts using (correction_key)
)

select
    'notice' as severity,
    'corrections_applied' as check_name,
    table_name,
    concat(
        'In ', table_name, ', ', {{ counted('sum(cells)', 'value') }}, ' of ', count(distinct security_id),
        if(count(distinct security_id) = 1, ' security', ' securities'), if(sum(cells) = 1, ' is', ' are'),
        ' corrected by ', {{ counted('count(*)', 'row') }}, ' of ', coalesce(min(source_file), 'corrections'), '.'
    ) as message
from counted
where cells > 0
group by table_name

union all by name

select
    'warning' as severity,
    'correction_unused' as check_name,
    'corrections' as table_name,
    security_id,
    start_date as date,
    concat(
        security_id, ' has no value of ', column_name, ' in ', table_name, ' from ' || start_date,
        ' up to ' || end_date, ', so its correction changes nothing (', {{ row_of('counted', 'corrections') }},
        '). Check the id and the dates, or remove the row.'
    ) as message
from counted
where cells = 0
