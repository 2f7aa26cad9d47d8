with

definitions as (select * from {{ ref('stg_index_definitions') }}),
lineage as (select * from {{ ref('int_index_lineage') }}),
defaults as (select * from {{ ref('index_defaults') }}),

texts as (
    select index_id, cast(columns(* exclude (index_id, cleared)) as varchar) from definitions
),

cells as (
    select index_id, setting, if(lower(value) = 'none', 'none', value) as value, 2 as precedence
    from texts unpivot (value for setting in (columns(* exclude (index_id))))
    union all
    select index_id, unnest(cleared) as setting, 'none' as value, 1 as precedence from definitions
),

-- A setting that an index states also clears the inherited ones that would contradict it.
implied as (
    select
        index_id,
        unnest(case
            when starts_with(cells.setting, 'target_') then ['target_count', 'target_fraction', 'target_coverage']
            when cells.setting = 'selection_buffer' then ['entry_limit', 'exit_limit']
            when cells.setting = 'issuer_cap' then ['largest_issuer_cap']
        end) as setting,
        'none' as value,
        3 as precedence
    from cells
    where cells.value <> 'none'
),

-- A blank cell takes that of the nearest base. `none` clears it, except where it is a value.
stated as (
    select
        lineage.index_id,
        lineage.base_id as stated_by,
        own.setting,
        own.value
    from (
        select * from cells
        union all
        select * from implied
    ) as own
    inner join lineage on own.index_id = lineage.base_id
    qualify
        row_number() over (partition by lineage.index_id, own.setting order by lineage.depth, own.precedence) = 1
        and (own.value <> 'none' or own.setting in ('tilt', 'peer_groups'))
),

methods as (
    select
        definitions.index_id,
        coalesce(max(stated.value) filter (where stated.setting = 'method'), 'multi_factor') as method,
        coalesce(bool_or(starts_with(stated.setting, 'target_')), false) as has_size
    from definitions
    left join stated on definitions.index_id = stated.index_id
    group by definitions.index_id
),

by_method as (
    select * from defaults unpivot include nulls (value for method in (columns(* exclude (setting))))
),

-- Defaults apply last, and depend on the method.
defaulted as (
    select
        methods.index_id,
        by_method.setting,
        coalesce(by_method.value <> 'unused', true) as is_used,
        case
            when by_method.setting = 'review_months' then '{{ var("review_months") | map("int") | join(" ") }}'
            when not (starts_with(by_method.setting, 'target_') and methods.has_size) then by_method.value
        end as value
    from by_method
    inner join methods on by_method.method = methods.method
)

select
    index_id,
    setting,
    coalesce(stated.value, if(defaulted.is_used, defaulted.value, null)) as value,
    defaulted.is_used,
    stated.stated_by
from defaulted
left join stated using (index_id, setting)
where stated.value is not null or (defaulted.is_used and defaulted.value is not null)
