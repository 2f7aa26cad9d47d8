-- The final reviews, index shares and past levels of the previous release that this one changes.
-- It compares two releases, so it cannot be a dbt model: no model depends on an earlier run.
create schema if not exists publishing;

create or replace table publishing.restatements as
with

published as (
    select index_id, min(date) as first_date, max(date) as last_date from previous_index_levels
    group by index_id
),

removed as (select * from published anti join latest_indexes using (index_id)),

-- A run with `since` leaves out earlier reviews and holdings. They are compared only where both releases have them.
starts as (
    select index_id, max(built_from) as built_from
    from (
        select index_id, built_from from previous_indexes
        union all
        select index_id, built_from from latest_indexes
    )
    where built_from is not null
    group by index_id
),

-- A review that is new, and falls among days that were published, changes them too.
finals as (
    select index_id, review_date from previous_reviews
    anti join removed using (index_id)
    where status = 'final'
    union distinct
    select index_id, review_date from latest_reviews
    inner join published using (index_id)
    where status = 'final' and review_date > first_date and review_date < last_date
),

moves as (
    select
        index_id,
        review_date,
        security_id,
        abs(coalesce(latest.weight, 0) - coalesce(previous.weight, 0)) as move,
        previous.weight is null or latest.weight is null as is_in_one
    from previous_review_constituents as previous
    full join latest_review_constituents as latest using (index_id, review_date, security_id)
    semi join (
        select finals.* from finals
        anti join starts on finals.index_id = starts.index_id and finals.review_date < starts.built_from
    ) using (index_id, review_date)
),

weight_changes as (
    select
        index_id,
        review_date,
        sum(move) / 2 as change,
        count(*) filter (where is_in_one) as securities_changed,
        string_agg(security_id, ', ' order by round(move, 10) desc, security_id asc)
        filter (where is_in_one or move > 1e-10) as securities
    from moves
    group by index_id, review_date
),

-- A built parent's review has no weights, so only a change of its members counts. Each is worth its part of their
-- market value on the data date.
parent_members as (
    select
        is_latest,
        parent_id as index_id,
        review_date,
        security_id,
        market_value / sum(market_value) over (partition by is_latest, parent_id, review_date) as weight
    from (
        select true as is_latest, * from latest_parent_reviews
        union all by name
        select false as is_latest, * from previous_parent_reviews
    )
    where is_member and status = 'final'
),

parent_moves as (
    select index_id, review_date, security_id, bool_or(is_latest) as has_entered, max(weight) as move
    from parent_members
    inner join published using (index_id)
    anti join removed using (index_id)
    left join starts using (index_id)
    where
        review_date between greatest(first_date, built_from) and last_date
        and index_id in (select parent_id from previous_parent_reviews)
        and index_id in (select parent_id from latest_parent_reviews)
    group by index_id, review_date, security_id
    having count(*) = 1
),

member_changes as (
    select
        index_id,
        review_date as date,
        greatest(sum(move) filter (where has_entered), sum(move) filter (where not has_entered)) as change,
        count(*) as securities_changed,
        string_agg(security_id, ', ' order by round(move, 10) desc, security_id asc) as securities
    from parent_moves
    group by index_id, review_date
),

level_changes as (
    select
        index_id,
        date,
        return_type,
        currency,
        previous.level as previous_level,
        latest.level,
        latest.level / nullif(previous.level, 0) - 1 as change
    from previous_index_levels as previous
    anti join removed using (index_id)
    left join latest_index_levels as latest using (index_id, date, return_type, currency)
    -- Sums in another order, and the optimizer, differ in the last digits. That is no restatement.
    where not coalesce(abs(latest.level - previous.level) <= 1e-8 * previous.level, false)
),

-- The days for which both releases have holdings.
common_days as (
    select index_id, previous.base_date as first_date, least(published.last_date, ends.last_date) as last_date
    from previous_indexes as previous
    inner join published using (index_id)
    inner join (
        select index_id, max(date) as last_date from latest_index_levels
        group by index_id
    ) as ends
        using (index_id)
),

-- Index shares change only at reviews and events. Those are few beside the daily holdings, and are published whatever
-- an index's `detail`.
review_shares as not materialized (
    select true as is_latest, index_id, review_date, security_id, index_shares, weight_before, weight_after
    from latest_review_changes
    union all
    select false, index_id, review_date, security_id, index_shares, weight_before, weight_after
    from previous_review_changes
),

events as (
    select true as is_latest, * from latest_index_events
    union all by name
    select false as is_latest, * from previous_index_events
),

-- On one day a review comes after the events. A change of id moves the shares from the old id to the new.
steps as not materialized (
    select
        is_latest, index_id, review_date as date, security_id, 3 as step, index_shares as shares,
        if(index_shares > 0, weight_after, weight_before) as weight
    from review_shares
    union all
    select
        is_latest, index_id, date, security_id, 2, if(cause = 'id_change', 0, shares_after),
        greatest(weight_before, weight_after)
    from events
    union all
    select is_latest, index_id, date, related_security_id, 1, shares_after, weight_after
    from events
    where cause = 'id_change'
),

stated_shares as materialized (
    select
        index_id,
        date,
        security_id,
        arg_max(shares, step) filter (where not is_latest) as previous_shares,
        arg_max(shares, step) filter (where is_latest) as latest_shares,
        max(weight) as weight
    from steps
    inner join common_days using (index_id)
    left join starts using (index_id)
    where date <= last_date and coalesce(date >= built_from, true)
    group by index_id, date, security_id
),

-- Where only one release has a step, the other still holds what it held. Few securities need this sort.
carried_shares as (
    select
        index_id,
        date,
        security_id,
        weight,
        coalesce(last_value(previous_shares ignore nulls) over history, 0) as previous,
        coalesce(last_value(latest_shares ignore nulls) over history, 0) as latest
    from stated_shares
    semi join (
        select index_id, security_id from stated_shares
        where not coalesce(abs(latest_shares - previous_shares) <= 1e-10 * previous_shares, false)
    ) using (index_id, security_id)
    window history as (partition by index_id, security_id order by date)
),

periods as (
    select index_id, review_date as date, kind = 'official' as is_official from latest_reviews
),

-- A move is what the difference in shares is worth, as a part of the index. Small ones can come from the optimizer,
-- but not after an official review, where even the smallest holding counts.
share_moves as (
    select
        index_id,
        date,
        security_id,
        weight * abs(latest - previous) / greatest(latest, previous) as move,
        sum(move) over same_day as change
    from carried_shares
    asof left join periods using (index_id, date)
    inner join common_days using (index_id)
    where date >= first_date and abs(latest - previous) > 1e-10 * previous
    window same_day as (partition by index_id, date)
    qualify
        change > 1e-8 or least(latest, previous) = 0 or (is_official and abs(latest - previous) > 1e-9 * previous)
),

share_changes as (
    select
        index_id,
        min(since) as date,
        max(change) as change,
        count(*) as securities_changed,
        string_agg(security_id, ', ' order by since asc, round(first_move, 10) desc, security_id asc) as securities
    from (
        select index_id, security_id, min(date) as since, arg_min(move, date) as first_move, max(change) as change
        from share_moves
        group by index_id, security_id
    )
    group by index_id
),

changes as (
    select 'level' as kind, * from level_changes
    union all by name
    select 'holdings' as kind, * from share_changes
    union all by name
    select 'review' as kind, * from member_changes
    union all by name
    select 'removed' as kind, index_id, first_date as date from removed
    union all by name
    select 'review' as kind, index_id, review_date as date, change, securities_changed, securities
    from weight_changes
    where change > 1e-8 or securities_changed > 0
)

select
    index_id,
    kind,
    date,
    return_type,
    currency,
    previous_level,
    level,
    securities_changed,
    change * 10000 as change_bps,
    coalesce(abs(change) > getvariable('correction_threshold'), true) as exceeds_threshold,
    securities
from changes;

comment on table publishing.restatements
is 'One row per final review or past level that differs from the release before, and per index whose shares do.';
comment on column publishing.restatements.index_id
is 'The index or parent.';
comment on column publishing.restatements.kind
is '`review`, `level`, `holdings` for index shares, or `removed` for an index that is no longer there.';
comment on column publishing.restatements.date
is 'The review date, the day of the level, the first day on which shares differ, or a removed index''s first day.';
comment on column publishing.restatements.return_type
is 'For a level: `price`, `gross` or `net`.';
comment on column publishing.restatements.currency
is 'For a level: its currency.';
comment on column publishing.restatements.previous_level
is 'The level in the release before.';
comment on column publishing.restatements.level
is 'The level now. Null where it is no longer published.';
comment on column publishing.restatements.securities_changed
is 'For a review: securities that are in only one of the two. For holdings: those whose shares differ.';
comment on column publishing.restatements.change_bps
is 'The level''s move, the weight that changed hands, or the worth of the shares that differ, in basis points.';
comment on column publishing.restatements.exceeds_threshold
is 'Above the correction threshold (50 basis points), or withdrawn or removed.';
comment on column publishing.restatements.securities
is 'For a review: the ids whose weights changed, largest change first. For holdings: earliest change first.';
