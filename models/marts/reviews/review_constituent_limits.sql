with

limits as (select * from {{ ref('int_limit_outcomes') }}),
securities as (select * from {{ ref('int_securities') }}),

binding as (
    select index_id, review_date, level, group_id, unnest(security_keys) as security_key
    from limits
    where is_binding
)

select
    binding.index_id,
    binding.review_date,
    securities.security_id,
    binding.level,
    binding.group_id as "group"
from binding
inner join securities using (security_key)
