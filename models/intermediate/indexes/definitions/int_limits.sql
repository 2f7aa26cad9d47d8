with

limits as (select * from {{ ref('stg_index_limits') }}),
fields as (select * from {{ ref('int_fields') }}),
group_names as (select * from {{ ref('int_group_names') }}),
lineage as (select * from {{ ref('int_index_lineage') }}),

stated as (
    select
        limits.* exclude ("group") replace (coalesce(fields.field, limits.level) as level),
        fields.kind as level_kind,
        {{ named_group('group_names', 'fields.field', 'limits."group"') }} as group_id
    from limits
    left join fields on {{ loosely('limits.level') }} = fields.spelling
)

{{ inherited('stated', 'lineage', ['level', 'group_id']) }}
