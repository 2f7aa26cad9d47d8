-- Each parent and index that is built, with the hedged and derived indexes that must be built beside it, and its
-- expected work.
-- The unit is one member at one review. A day of values costs a hundredth of that, and of holdings a tenth. A day of
-- levels costs four, and with `since` it is all that the locked past costs.
with

span as (select last_date, (last_date - first_date) * 5 / 7 as days from intermediate.int_market_span),

listed as (
    select index_id, count(*) / count(distinct review_date) as securities from intermediate.int_official_weights
    group by index_id
),

reviewed as (
    select
        index_id,
        count(*) as reviews,
        avg(parent_count) as members,
        list(distinct scoring_key order by scoring_key) as scorings
    from intermediate.int_index_reviews
    group by index_id
),

portfolios as (
    select
        index_id,
        parent_id,
        scorings,
        coalesce(members, 0) * reviews * if(method = 'min_vol', 4, 1)
        + coalesce(securities, target_count, coalesce(target_fraction, target_coverage, 1) * members, 0)
        * least(days, (last_date - built_from) * 5 / 7) * if(detail = 'latest', 0.01, 0.1)
        + 4 * days as work
    from intermediate.int_indexes
    left join reviewed using (index_id)
    left join listed using (index_id)
    cross join span
    union all
    select parent_id, parent_id, [], days from intermediate.int_parents cross join span
),

followers as (
    select index_id, underlying_index_id as root_id from staging.stg_hedged_indexes
    union all
    select derived.index_id, coalesce(hedged.underlying_index_id, derived.underlying_id) as root_id
    from staging.stg_derived_indexes as derived
    left join staging.stg_hedged_indexes as hedged on derived.underlying_id = hedged.index_id
)

select
    parent_id,
    [portfolios.index_id] || coalesce(list(followers.index_id) filter (where followers.root_id is not null), []) as ids,
    coalesce(work, 0) * (1 + count(followers.index_id) / 4) + 1 as work
from portfolios
left join followers on portfolios.index_id = followers.root_id
group by parent_id, portfolios.index_id, scorings, work
-- Indexes that share their scores stand together, so that a batch reads few of them.
order by parent_id, scorings, portfolios.index_id
