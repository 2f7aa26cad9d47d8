with

ids as (select * from {{ ref('stg_id_changes') }}),

listed as (
    select
        stated.parent_id,
        coalesce(ids.first_id, stated.security_id) as security_id,
        {{ on_business_day('stated.start_date') }} as start_date,
        coalesce({{ on_business_day('stated.end_date') }}, {{ end_of_time() }}) as end_date,
        ids.valid_from as id_valid_from,
        ids.valid_to as id_valid_to,
        stated.source_file,
        stated.source_line
    from {{ of_wanted_indexes(input_table('parent_constituents'), 'parent_id') }} as stated
    left join ids on stated.security_id = ids.security_id
    where coalesce(stated.start_date <= ids.valid_to, true) and coalesce(stated.end_date >= ids.rows_from, true)
)

-- A change of id is no exit. A row that ends with its id goes on until the rows of the new id take over.
select
    listed.* exclude (id_valid_from, id_valid_to) replace (
        if(
            listed.end_date >= listed.id_valid_to,
            least(
                nullif(listed.end_date, listed.id_valid_to),
                (
                    select min(greatest(later.start_date, listed.id_valid_to))
                    from listed as later
                    where
                        later.parent_id = listed.parent_id
                        and later.security_id = listed.security_id
                        and later.id_valid_from >= listed.id_valid_to
                ),
                {{ end_of_time() }}
            ),
            listed.end_date
        ) as end_date
    )
from listed
