{{ config(meta={'scope': 'index'}) }}

-- The composite and the factors are tested on all members of the parent, so none drops out by delisting. Each member
-- of a test is in one quantile.
with

quantiles as (
    select index_id, review_date, signal, sum(member_count) as member_count
    from {{ ref('signal_quantile_returns') }}
    group by index_id, review_date, signal
)

select index_id, review_date, signal, tests.member_count, reviews.parent_count
from {{ ref('signal_performance') }} as tests
full join quantiles using (index_id, review_date, signal)
left join {{ ref('int_index_reviews') }} as reviews using (index_id, review_date)
where
    tests.member_count is distinct from quantiles.member_count
    or (tests.signal_kind in ('composite', 'factor') and tests.member_count is distinct from reviews.parent_count)
