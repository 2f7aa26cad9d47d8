with

stated as (select * from {{ seed_with_overrides('index_definitions', ['index_id']) }}),

-- With no definitions and no parents, the input can only mean each index of official_constituents as given.
definitions as (
    select * from stated
    union all by name
    select index_id, 'given' as method, min(source_file) as source_file, min(source_line) as source_line
    from {{ input_table('official_constituents') }}
    anti join stated using (index_id)
    where
        not exists (from {{ input_table('index_definitions') }})
        and not exists (from {{ input_table('parent_constituents') }})
        and not exists (from {{ input_table('parent_rules') }})
    group by index_id
),

-- The ways to give a size are one setting: a user's count replaces a shipped fraction, and so on.
sizes as (
    select index_id, target_count, target_fraction, target_coverage
    from {{ input_table('index_definitions') }}
    where coalesce(target_count, target_fraction, target_coverage) is not null
)

select
    definitions.* replace (
        if(lower(definitions.based_on) = 'none', null, definitions.based_on) as based_on,
        if(sizes.index_id is null, definitions.target_count, sizes.target_count) as target_count,
        if(sizes.index_id is null, definitions.target_fraction, sizes.target_fraction) as target_fraction,
        if(sizes.index_id is null, definitions.target_coverage, sizes.target_coverage) as target_coverage
    )
from {{ of_wanted_indexes('definitions', keeps_bases=true) }} as definitions
left join sizes on definitions.index_id = sizes.index_id
