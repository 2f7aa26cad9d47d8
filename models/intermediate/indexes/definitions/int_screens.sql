with

screens as (select * from {{ ref('stg_index_screens') }}),
fields as (select * from {{ ref('int_fields') }}),
group_names as (select * from {{ ref('int_group_names') }}),
lineage as (select * from {{ ref('int_index_lineage') }}),

named as (
    select
        screens.* replace (coalesce(fields.field, screens.field) as field),
        fields.kind as field_kind,
        coalesce(screens.member_value, screens.value) as held_value
    from screens
    left join fields on {{ loosely('screens.field') }} = fields.spelling
),

items as (
    select index_id, screen_id, field, false as is_for_members, unnest(string_split(value, '|')) as item
    from named
    where operator in ('in', 'not_in')
    union all
    select index_id, screen_id, field, true as is_for_members, unnest(string_split(held_value, '|')) as item
    from named
    where operator in ('in', 'not_in')
),

-- An item names every value of an attribute that is spelt like it.
groups as (
    select *, {{ named_group('group_names', 'items.field', 'trim(items.item)') }} as group_id from items
    union distinct
    select items.*, group_names.group_id
    from items
    inner join group_names on items.field = group_names.field and {{ loosely('items.item') }} = group_names.spelling
    where items.field not in ('security', 'issuer')
),

lists as (
    select
        index_id,
        screen_id,
        list(group_id order by group_id) filter (where not is_for_members) as listed,
        list(group_id order by group_id) filter (where is_for_members) as member_listed
    from groups
    where group_id <> ''
    group by index_id, screen_id
),

stated as (
    select
        named.* exclude (held_value),
        try_cast(named.value as double) as number,
        try_cast(named.held_value as double) as member_number,
        lists.listed,
        lists.member_listed
    from named
    left join lists using (index_id, screen_id)
)

{{ inherited('stated', 'lineage', ['screen_id']) }}
