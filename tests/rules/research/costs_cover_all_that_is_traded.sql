{{ config(meta={'scope': 'index'}) }}

-- Every review of an index whose `detail` is `full` pays cost_bps on both sides of its total turnover, and the first
-- pays it on the whole fund. Impact only adds to that.
with

reviews as (
    select reviews.*, coalesce(2 * reviews.total_turnover, 1) as traded
    from {{ ref('reviews') }} as reviews
    inner join {{ ref('int_indexes') }} as indexes using (index_id)
    where indexes.detail = 'full'
)

select index_id, review_date, reviews.traded, costs.cost, costs.impact_cost
from reviews
full join {{ ref('review_costs') }} as costs using (index_id, review_date)
where
    {{ differ('costs.cost - costs.impact_cost', 'reviews.traded * ' ~ var('cost_bps') ~ ' / 10000', '1e-9') }}
    or costs.impact_cost < 0
