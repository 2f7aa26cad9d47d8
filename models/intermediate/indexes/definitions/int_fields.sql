with

descriptors as (select * from {{ ref('stg_descriptors') }}),
attributes as (select * from {{ ref('stg_security_attributes') }}),

fields as (
    -- The macro group_of says what each of these is.
    select unnest(['universe', 'region', 'country', 'sector', 'sector_group', 'currency']) as field, 'grouping' as kind
    union all by name
    select unnest(['security', 'issuer']) as field, 'identifier' as kind
    union all by name
    select unnest(['score', 'none']) as field, 'word' as kind
    union all by name
    select descriptor as field, 'descriptor' as kind, source_file, source_line from descriptors
    union all by name
    select
        attribute as field,
        'grouping' as kind,
        coalesce(min(source_file), 'security_attributes') as source_file,
        arg_min(source_line, (source_file, source_line)) as source_line
    from attributes
    group by attribute
)

select
    *,
    {{ loosely('field') }} as spelling
from fields
