with recursive

definitions as (select * from {{ seed_with_overrides('index_definitions', ['index_id']) }}),
hedges as (select * from {{ seed_with_overrides('hedged_indexes', ['index_id']) }}),
blends as (select * from {{ input_table('blends') }}),
parent_rules as (select * from {{ input_table('parent_rules') }}),

named as (select unnest({{ named_indexes() }}) as index_id),

-- A blend needs its components, and a hedged or derived index needs its underlying.
links as (
    select blend_id as index_id, component_id as needed_id from blends
    union all
    select index_id, underlying_index_id as needed_id from hedges
    union all
    select index_id, underlying_id as needed_id from {{ input_table('derived_indexes') }}
),

built as (
    select index_id from named
    union distinct
    select links.needed_id from built inner join links using (index_id)
),

-- An index needs the rules of its bases, and the first parent that it or one of them names.
bases as (
    select index_id, based_on, parent_id from definitions semi join built using (index_id)
    union distinct
    select definitions.index_id, definitions.based_on, coalesce(bases.parent_id, definitions.parent_id)
    from bases
    inner join definitions on bases.based_on = definitions.index_id
),

-- A parent built by rule needs its source, and the parent whose selection it takes away.
parents as (
    select parent_id from (
        select parent_id from bases
        union all
        select index_id from built
    )
    union distinct
    select unnest([parent_rules.source_parent_id, parent_rules.less_parent_id])
    from parents
    inner join parent_rules using (parent_id)
),

-- Rows for an id that is none of these stay in the run, so that a misspelt id is refused as it always is.
known as (
    select index_id from definitions
    union distinct
    select index_id from links
    union distinct
    select parent_id from {{ input_table('parent_constituents') }}
    union distinct
    select parent_id from parent_rules
    union distinct
    -- A folder with no definitions has each index of its official reviews as a given one.
    select index_id from {{ input_table('official_constituents') }}
    where not exists (from {{ input_table('index_definitions') }})
)

select
    index_id,
    index_id in (select bases.index_id from bases) as is_base
from known
anti join parents on known.index_id = parents.parent_id
where {{ is_narrowed() }}
