-- depends_on: {{ ref('int_calendar_refusals') }}

with

scheduled as (select * from {{ ref('int_scheduled_reviews') }}),
indexes as (select * from {{ ref('int_indexes') }}),
universe as (select * from {{ ref('int_universe') }}),

parent_totals as (
    select
        parent_id,
        review_date,
        count(*) as parent_count,
        sum(float_shares * price_usd) as parent_value
    from universe
    group by parent_id, review_date
),

-- A parent with no members has no review, so an index may have to wait for a later full one to start.
started as (
    select
        scheduled.*,
        parent_totals.parent_count,
        parent_totals.parent_value
    from scheduled
    left join parent_totals using (parent_id, review_date)
    where not scheduled.is_displaced and (scheduled.is_official or parent_totals.parent_count is not null)
    window history as (partition by scheduled.index_id order by review_date)
    qualify
        scheduled.is_official
        or bool_or(scheduled.can_be_first or (scheduled.is_official and scheduled.status = 'final')) over history
),

-- Of the scheduled reviews that are yet to come, only the earliest is built.
built as (
    select
        *,
        max(if(status = 'final', review_date, null)) over earlier as previous_review_date,
        scheduled_kind is not null and parent_count is not null as is_scored
    from started
    window earlier as (partition by index_id order by review_date rows between unbounded preceding and 1 preceding)
    qualify is_official or not coalesce(bool_or(status = 'pro_forma') over earlier, false)
),

reviews as (
    select
        built.*,
        indexes.method,
        indexes.carry_id,
        indexes.regions,
        indexes.score_transform,
        list_sort(list_distinct(indexes.peer_groups)) as peer_groups,
        if(built.is_official, 'official', built.scheduled_kind) as kind,
        if(built.is_official, built.review_date, built.scheduled_weights_date) as weights_date,
        greatest({{ add_business_days('built.review_date', '-' ~ var('announcement_business_days')) }}, built.data_date)
            as announcement_date,
        -- The rules also run beside an official review where they can, to show what they would have set.
        case
            when not built.is_scored or built.data_date > built.scheduled_weights_date then null
            when built.previous_review_date is not null or built.can_be_first then built.scheduled_kind
        end as rule_kind
    from built
    inner join indexes on built.index_id = indexes.index_id
),

-- Indexes that would get the same rows share them, under one number. With a thousand indexes on a few parents, that
-- is a few copies of the members and the scores in place of a thousand.
keyed as (
    select
        *,
        dense_rank() over (order by parent_id, review_date, data_date, weights_pricing_date, regions) as same_members,
        dense_rank() over (
            order by
                parent_id, review_date, data_date, score_transform, peer_groups,
                if(list_contains(peer_groups, 'region'), regions, null)
        ) as same_scores
    from reviews
)

select
    * exclude (
        is_displaced, can_be_first, scheduled_kind, scheduled_weights_date, is_scored, same_members, same_scores
    ),
    if(is_scored, cast(same_members as integer), null) as members_key,
    if(is_scored, cast(same_scores as integer), null) as scoring_key
from keyed
