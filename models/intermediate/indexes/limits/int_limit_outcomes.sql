with

bounds as (select * from {{ ref('int_limit_bounds') }}),
selected as (select * from {{ ref('int_limit_members') }}),
capped as (select * from {{ ref('int_capped_weights') }}),
solutions as (select * from {{ ref('int_limit_solutions') }}),
reviews as (select * from {{ ref('int_index_reviews') }}),
indexes as (select * from {{ ref('int_indexes') }}),

totals as (
    select
        index_id,
        review_date,
        selected.level,
        selected.group_id,
        sum(capped.capped_weight) as weight_after,
        list(security_key) as security_keys
    from selected
    inner join capped using (index_id, review_date, security_key)
    inner join reviews using (index_id, review_date)
    where not reviews.is_official
    group by index_id, review_date, selected.level, selected.group_id
),

-- Where the large issuer rule had to act, the first issuers share its total and each other is held to its threshold.
groups as (
    select
        bounds.*,
        totals.weight_after,
        totals.security_keys,
        indexes.large_issuer_total,
        if(bounds.band is null, 0, coalesce(solutions.widening, 0)) as widening,
        level = 'issuer' and bounds.size_order <= solutions.large_issuer_count as is_large,
        if(level = 'issuer' and not is_large, indexes.large_issuer_threshold, null) as threshold,
        {{ lower_limit('bounds', 'solutions.widening') }} as lower_limit,
        least({{ upper_limit('bounds', 'solutions.widening') }}, threshold) as upper_limit,
        case upper_limit
            when 1 then 'index_limits'
            when threshold then 'large_issuer_threshold'
            when indexes.issuer_cap then if(level = 'issuer', 'issuer_cap', 'index_limits')
            when bounds.issuer_cap then 'largest_issuer_cap'
            else 'index_limits'
        end as upper_rule,
        weight_after > indexes.large_issuer_threshold + 1e-10 and level = 'issuer' as is_above_threshold
    from bounds
    inner join totals using (index_id, review_date, level, group_id)
    inner join indexes using (index_id)
    left join solutions using (index_id, review_date)
),

limits as (
    select * exclude (is_large, is_above_threshold) from groups
    union all by name
    select
        index_id,
        review_date,
        'large_issuers' as level,
        'All' as group_id,
        sum(parent_weight) as parent_weight,
        sum(weight_before) as weight_before,
        sum(weight_after) as weight_after,
        flatten(list(security_keys)) as security_keys,
        0 as widening,
        0 as lower_limit,
        large_issuer_total as upper_limit,
        'large_issuer_total' as upper_rule
    from groups
    where coalesce(is_large, is_above_threshold)
    group by index_id, review_date, large_issuer_total
)

select
    index_id,
    review_date,
    level,
    group_id,
    parent_weight,
    weight_before,
    weight_after,
    lower_limit,
    upper_limit,
    widening,
    security_keys,
    upper_limit < 1 and weight_after > upper_limit - 1e-10 as is_at_upper,
    is_at_upper or (lower_limit > 0 and weight_after < lower_limit + 1e-10) as is_binding,
    if(is_at_upper or level = 'large_issuers', upper_rule, 'index_limits') as rule
from limits
where is_binding or level not in ('security', 'issuer')
