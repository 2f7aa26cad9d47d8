with

loadings as (select * from {{ ref('int_min_vol_loadings') }}),
limits as (select * from {{ ref('int_min_vol_limits') }}),

parents as (
    select
        index_id,
        review_date,
        limit_type,
        category,
        sum(parent_weight * loading) as parent_value
    from loadings
    group by index_id, review_date, limit_type, category
),

-- A small country has no band around its parent weight, only a multiple of it.
banded as (
    select
        parents.*,
        limits.small_country_multiple,
        case
            when parents.limit_type = 'sector' then limits.sector_band
            {%- for factor in ['size', 'value', 'quality', 'momentum'] %}
            when parents.limit_type = 'factor' and parents.category = '{{ factor }}' then limits.{{ factor }}_band
            {%- endfor %}
            when {{ exact('parents.parent_value') }} >= limits.large_country_weight then limits.country_band
        end as band
    from parents
    inner join limits using (index_id)
)

select
    index_id,
    review_date,
    limit_type,
    category,
    parent_value,
    parent_value - band as lower_bound,
    coalesce(parent_value + band, parent_value * small_country_multiple) as upper_bound
from banded
