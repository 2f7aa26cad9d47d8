{{ config(meta={'scope': 'index'}) }}

-- The trades end at the review's weights, and pay for themselves. Each security that the event log shows leaving on a
-- review date is one of that review's exits. With locked shares, the trades end at what those shares weigh.
with

logged as (
    select index_id, date as review_date, count(distinct security_id) as exits from {{ ref('index_events') }}
    where cause in ('parent_deletion', 'exclusion', 'merger', 'delisting')
    group by index_id, date
),

targets as (
    select index_id, review_date, security_id, coalesce(locked.weight, constituents.weight) as weight
    from {{ ref('review_constituents') }} as constituents
    left join (
        select
            index_id, review_date, ids.security_id,
            official.locked_value / sum(official.locked_value) over (partition by index_id, review_date) as weight
        from {{ ref('int_official_weights') }} as official
        inner join {{ ref('int_security_ids') }} as ids using (security_key)
        where official.locked_value is not null and {{ in_force('ids', 'review_date') }}
    ) as locked using (index_id, review_date, security_id)
),

traded as (
    select
        index_id,
        review_date,
        bool_or(
            {{ differ('trades.weight_before_exits + trades.traded_weight', 'coalesce(targets.weight, 0)') }}
        ) as misses_a_weight,
        sum(trades.weight_before_exits) as held,
        sum(abs(trades.traded_weight)) / 2 as turnover
    from {{ ref('review_trades') }} as trades
    full join targets using (index_id, review_date, security_id)
    group by index_id, review_date
)

select index_id, review_date, reviews.exits, reviews.total_turnover
from {{ ref('reviews') }} as reviews
left join traded using (index_id, review_date)
left join logged using (index_id, review_date)
where
    traded.misses_a_weight
    or (traded.held > 0 and {{ differ('traded.held', 1) }})
    or reviews.exits <> coalesce(logged.exits, 0)
    or (reviews.one_way_turnover is not null and {{ differ('reviews.total_turnover', 'traded.turnover') }})
