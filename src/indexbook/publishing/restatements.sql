-- The final reviews and past levels of the previous release that this one changes.
-- It compares two releases, so it cannot be a dbt model: no model depends on an earlier run.
create schema if not exists publishing;

create or replace table publishing.restatements as
with

published as (
    select index_id, min(date) as first_date, max(date) as last_date from previous_index_levels
    group by index_id
),

-- A review that is new, and falls among days that were published, changes them too.
finals as (
    select index_id, review_date from previous_reviews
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
    semi join finals using (index_id, review_date)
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
    left join latest_index_levels as latest using (index_id, date, return_type, currency)
    -- Sums in another order, and the optimizer, differ in the last digits. That is no restatement.
    where not coalesce(abs(latest.level - previous.level) <= 1e-8 * previous.level, false)
),

changes as (
    select 'level' as kind, * from level_changes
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
is 'One row per final review or past level that differs from the release before.';
comment on column publishing.restatements.index_id
is 'The index or parent.';
comment on column publishing.restatements.kind
is '`review` or `level`.';
comment on column publishing.restatements.date
is 'The review date, or the day of the level.';
comment on column publishing.restatements.return_type
is 'For a level: `price`, `gross` or `net`.';
comment on column publishing.restatements.currency
is 'For a level: its currency.';
comment on column publishing.restatements.previous_level
is 'The level in the release before.';
comment on column publishing.restatements.level
is 'The level now. Null where it is no longer published.';
comment on column publishing.restatements.securities_changed
is 'For a review: securities that are in only one of the two.';
comment on column publishing.restatements.change_bps
is 'The level''s move, or the weight that changed hands, in basis points.';
comment on column publishing.restatements.exceeds_threshold
is 'Above the correction threshold (50 basis points), or withdrawn.';
comment on column publishing.restatements.securities
is 'For a review: the ids whose weights changed, largest change first.';
