with

occurrences as materialized (
    select
        * exclude (source_file, source_line),
        row_number() over (order by check_name, security_id, date, message) as case_key,
        {{ row_named_in('message') }} as named,
        coalesce(source_file, named['file']) as named_file,
        coalesce(source_line, try_cast(named['line'] as integer)) as named_line,
        coalesce(row_date, date) as lookup_date
    from {{ ref('int_occurrences') }}
    -- With `since`, only a few securities have earlier closes, so those years are not checked.
    where not coalesce(
        table_name in ('prices', 'dividends')
        and coalesce(until, date) < {{ market_day(ref('int_market_start'), 'closes_from') }},
        false
    )
),

ids as (select * from {{ ref('int_security_ids') }}),
traits as (select * from {{ ref('int_security_traits') }}),

unplaced as materialized (
    select * from occurrences
    where named_file is null and security_id is not null
),

-- A check that works on derived figures no longer has the row. It is the security's latest in that table by then.
input_rows as (
    select 'prices' as table_name, security_id, date, source_file, source_line
    from {{ ref('stg_prices') }} as prices
    semi join unplaced on prices.security_id = unplaced.security_id and prices.date = unplaced.lookup_date
    {%- for table, day in {'shares': 'date', 'dividends': 'ex_date', 'corporate_events': 'ex_date'}.items() %}
    union all
    select '{{ table }}', security_id, {{ day }}, source_file, source_line from {{ ref('stg_' ~ table) }}
    {%- endfor %}
),

found as (
    select unplaced.case_key, input_rows.source_file, input_rows.source_line
    from unplaced
    inner join input_rows using (table_name, security_id)
    where input_rows.date <= unplaced.lookup_date and input_rows.source_line is not null
    qualify row_number() over (
        partition by unplaced.case_key
        order by input_rows.date desc, input_rows.source_file asc, input_rows.source_line asc
    ) = 1
),

described as (
    select
        occurrences.*,
        coalesce(ids.security_id, occurrences.security_id) as id_of_day,
        traits.name,
        concat(id_of_day, ' (' || nullif(traits.name, id_of_day) || ')') as subject
    from occurrences
    left join ids as own on occurrences.security_id = own.security_id
    left join ids on own.security_key = ids.security_key and {{ in_force('ids', 'occurrences.date') }}
    left join traits
        on
            own.security_key = traits.security_key
            and {{ in_force('traits', "coalesce(occurrences.date, date '9000-01-01')") }}
)

select
    described.* exclude (named, named_file, named_line, lookup_date, row_date, subject, message),
    coalesce(described.named_file, found.source_file) as source_file,
    coalesce(described.named_line, found.source_line) as source_line,
    concat(
        if(
            starts_with(message, security_id || ' '),
            subject || substring(message, length(security_id) + 1),
            concat(message, ' The company is ' || nullif(name, id_of_day) || '.')
        ),
        ' See ' || found.source_file || ', line ' || found.source_line || '.'
    ) as message
from described
left join found using (case_key)
