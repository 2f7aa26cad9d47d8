-- Beyond the book: reviews that the market calls for, on top of the calendar.
--
--     parent_changes:  a full review at each close at which the parent's members change, its first day included
--     price weighting: a reweight review on the business day before each split of a member

with

indexes as (select * from {{ ref('int_indexes') }}),
months as (select * from {{ ref('int_review_months') }}),
spells as (select * from {{ ref('int_parent_spells') }}),
splits as (select * from {{ ref('int_split_eves') }}),
span as (select * from {{ ref('int_market_span') }}),

positions as (
    select * from {{ ref('int_parent_positions') }}
    where parent_id in (
        select indexes.parent_id from indexes
        where indexes.extra_reviews = 'parent_changes'
    )
),

memberships as (
    {{ unbroken_spells('positions') }}
),

-- After the last price date, only what the parent's list announces is known.
changes as (
    select parent_id, date
    from (select parent_id, unnest([valid_from, valid_to]) as date from memberships) as days
    inner join span on days.date <= span.last_date
    union distinct
    select parent_id, date
    from (select parent_id, unnest([valid_from, valid_to]) as date from spells) as days
    inner join span on days.date > span.last_date
),

reviews as (
    select indexes.index_id, changes.date as review_date, 'full' as kind
    from indexes
    inner join changes using (parent_id)
    where indexes.extra_reviews = 'parent_changes'
    union distinct
    select indexes.index_id, splits.date as review_date, 'reweight' as kind
    from indexes
    inner join spells using (parent_id)
    inner join splits on spells.security_key = splits.security_key and {{ in_force('spells', 'splits.date') }}
    where indexes.weighting = 'price'
)

-- They take effect at once, so their weights are set at their own close.
select
    reviews.index_id,
    months.month,
    reviews.kind,
    reviews.review_date,
    months.data_date,
    reviews.review_date as weights_date,
    indexes.source_file,
    indexes.source_line
from reviews
inner join indexes on reviews.index_id = indexes.index_id
inner join months on reviews.index_id = months.index_id and date_trunc('month', reviews.review_date) = months.month
