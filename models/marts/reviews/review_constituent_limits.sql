with

limits as (select * from {{ ref('int_limit_outcomes') }}),
ids as (select * from {{ ref('int_security_ids') }}),

binding as (
    select index_id, review_date, level, group_id, unnest(security_keys) as security_key
    from limits
    where is_binding
)

select
    binding.index_id,
    binding.review_date,
    ids.security_id,
    binding.level,
    binding.group_id as "group"
from binding
inner join ids on binding.security_key = ids.security_key and {{ in_force('ids', 'binding.review_date') }}
