with

index_reviews as (select * from {{ ref('int_index_reviews') }}),
periods as (select * from {{ ref('int_review_periods') }}),
changes as (select * from {{ ref('review_changes') }}),
exits as (select * from {{ ref('review_exits') }}),
trades as (select * from {{ ref('review_trades') }}),

totals as (
    select
        index_id,
        review_date,
        count(*) filter (where change <> 'deletion') as constituent_count,
        count(*) filter (where change = 'addition') as additions,
        count(*) filter (where change = 'deletion') as deletions,
        sum(abs(weight_after - weight_before)) / 2 as turnover
    from changes
    group by index_id, review_date
),

traded as (
    select
        index_id,
        review_date,
        count(exits.security_id) as exits,
        sum(abs(trades.traded_weight)) / 2 as turnover
    from trades
    left join exits using (index_id, review_date, security_id)
    group by index_id, review_date
)

select
    index_id,
    review_date,
    index_reviews.data_date,
    index_reviews.announcement_date,
    index_reviews.status,
    index_reviews.parent_count,
    totals.constituent_count,
    totals.additions,
    totals.deletions,
    case when periods.previous_review_date is not null then totals.turnover end as one_way_turnover,
    index_reviews.kind,
    index_reviews.weights_date,
    traded.exits,
    case when periods.previous_review_date is not null then traded.turnover end as total_turnover
from index_reviews
inner join periods using (index_id, review_date)
inner join totals using (index_id, review_date)
inner join traded using (index_id, review_date)
