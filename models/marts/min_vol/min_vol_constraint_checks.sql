with

weights as (
    select *, capped_weight as weight from {{ ref('int_min_vol_weights') }}
    anti join {{ ref('int_official_weights') }} using (index_id, review_date)
),

candidates as (select * from {{ ref('int_min_vol_candidates') }}),
loadings as (select * from {{ ref('int_min_vol_loadings') }}),
bounds as (select * from {{ ref('int_min_vol_bounds') }}),
reviews as (select * from {{ ref('min_vol_reviews') }}),

group_values as (
    select
        index_id,
        review_date,
        loadings.limit_type,
        loadings.category,
        sum(weights.weight * loadings.loading) as value
    from weights
    inner join loadings using (index_id, review_date, security_key)
    group by index_id, review_date, loadings.limit_type, loadings.category
),

-- Of the securities, the one that is nearest to its own limit.
extremes as (
    select
        index_id,
        review_date,
        min(weights.weight) as smallest,
        sum(greatest(weights.weight - weights.current_weight, 0)) as bought,
        arg_max(
            { 'weight': weights.weight, 'bound': candidates.max_weight },
            ({{ exact('weights.weight - candidates.max_weight') }}, weights.weight)
        ) as largest
    from weights
    inner join candidates using (index_id, review_date, security_key)
    group by index_id, review_date
),

checks as (
    select bounds.*, coalesce(group_values.value, 0) as value
    from bounds
    semi join extremes using (index_id, review_date)
    left join group_values using (index_id, review_date, limit_type, category)
    union all by name
    select index_id, review_date, 'largest_weight' as limit_type, largest.weight as value, largest.bound as upper_bound
    from extremes
    union all by name
    select index_id, review_date, 'smallest_weight' as limit_type, smallest as value, smallest_weight as lower_bound
    from extremes
    inner join reviews using (index_id, review_date)
    union all by name
    select index_id, review_date, 'turnover' as limit_type, bought as value, turnover_limit as upper_bound
    from extremes
    inner join reviews using (index_id, review_date)
    where one_way_turnover is not null and turnover_limit is not null
)

select
    index_id,
    review_date,
    limit_type,
    coalesce(category, 'All') as category,
    value,
    parent_value,
    lower_bound,
    upper_bound,
    least(value - lower_bound, upper_bound - value) < 1e-6 as is_binding
from checks
