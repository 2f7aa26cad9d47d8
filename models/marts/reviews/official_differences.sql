with

official as (select * from {{ ref('int_official_weights') }}),
rule_weights as (select * from {{ ref('int_rule_weights') }}),
ids as (select * from {{ ref('int_security_ids') }}),

-- The rules give no weights where the data does not allow it, or where their limits cannot be met.
compared as (
    select index_id, review_date from official
    intersect
    select index_id, review_date from rule_weights
)

select
    index_id,
    review_date,
    ids.security_id,
    coalesce(official.weight, 0) as official_weight,
    coalesce(rule_weights.weight, 0) as computed_weight,
    computed_weight - official_weight as difference
from official
full join rule_weights using (index_id, review_date, security_key)
semi join compared using (index_id, review_date)
inner join ids
    on
        coalesce(official.security_key, rule_weights.security_key) = ids.security_key
        and {{ in_force('ids', 'review_date') }}
where abs(difference) > 1e-8
