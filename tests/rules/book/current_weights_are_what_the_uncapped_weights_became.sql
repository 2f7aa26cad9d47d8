{{ config(meta={'scope': 'index'}) }}

-- Section 3.1. The turnover buffer starts from the uncapped index: the last review's uncapped weights, carried through
-- prices and events to the weights day. They sum to 1 over all that is still held, and an addition has 0.
with recursive

ids as (select * from {{ ref('int_security_ids') }}),
bases as (select * from {{ ref('int_share_bases') }}),
constituents as (select * from {{ ref('review_constituents') }} inner join ids using (security_id)),
events as (select * from {{ ref('index_events') }} inner join ids using (security_id)),

reviews as (
    select
        *,
        max(if(status = 'final', review_date, null)) over (
            partition by index_id order by review_date rows between unbounded preceding and 1 preceding
        ) as last_review_date
    from {{ published_reviews() }}
),

-- A unit is one share and all that splits and rights issues have made of it.
unit_prices as (
    select security_key, prices.date, prices.price * bases.effective_basis as price
    from {{ dollar_prices('date in (select price_date from reviews)') }} as prices
    inner join bases using (security_key)
    where {{ in_force('bases', 'prices.date') }}
),

-- The uncapped index holds the same securities as the published one, so that one's events say who came and went.
exits as (
    select index_id, security_key, date from events
    where cause in ('merger', 'delisting', 'parent_deletion', 'exclusion')
),

arrivals as (
    select distinct events.index_id, transfers.*
    from events
    inner join ids as sources on events.related_security_id = sources.security_id
    inner join {{ ref('int_transfers') }} as transfers
        on
            sources.security_key = transfers.from_key
            and events.security_key = transfers.to_key
            and events.date = transfers.date
            and events.cause = if(transfers.event_type = 'merger', 'acquisition', 'spun_off')
),

-- Where shares are locked, a corrected close changes what they weigh, and the uncapped weight changes in proportion.
locked as (
    select
        index_id,
        review_date,
        security_key,
        index_shares * price_usd / sum(index_shares * price_usd) over (partition by index_id, review_date) as weight
    from {{ ref('int_official_weights') }}
    where index_shares is not null
),

-- The units bought at the last review, and those that spin-offs and mergers then paid on them.
holdings as (
    select
        reviews.index_id,
        reviews.review_date,
        reviews.price_date,
        bought.security_key,
        reviews.last_review_date as received_on,
        reviews.last_review_date + 1 as can_leave_from,
        -- The optimizer's turnover is that of the index itself, even after an official review with uncapped weights.
        if(
            indexes.method = 'min_vol' and reviews.kind <> 'official',
            coalesce(locked.weight, bought.weight),
            bought.uncapped_weight * coalesce(locked.weight / nullif(bought.weight, 0), 1)
        ) / unit_prices.price as units,
        cast([] as integer[][]) as mergers
    from reviews
    inner join {{ ref('indexes') }} as indexes on reviews.index_id = indexes.index_id
    inner join constituents as bought
        on reviews.index_id = bought.index_id and reviews.last_review_date = bought.review_date
    inner join unit_prices on bought.security_key = unit_prices.security_key and bought.review_date = unit_prices.date
    left join locked
        on
            bought.index_id = locked.index_id
            and bought.review_date = locked.review_date
            and bought.security_key = locked.security_key

    union all

    select
        holdings.index_id,
        holdings.review_date,
        holdings.price_date,
        arrivals.to_key,
        arrivals.date,
        arrivals.date,
        holdings.units * arrivals.unit_ratio,
        if(arrivals.event_type = 'merger', list_append(holdings.mergers, [from_key, to_key]), holdings.mergers)
    from holdings
    inner join arrivals on holdings.index_id = arrivals.index_id and holdings.security_key = arrivals.from_key
    anti join exits
        on
            holdings.index_id = exits.index_id
            and holdings.security_key = exits.security_key
            and exits.date between holdings.can_leave_from and arrivals.date - 1
    where
        arrivals.date between holdings.can_leave_from and holdings.price_date
        and if(
            arrivals.event_type = 'merger',
            not list_contains(holdings.mergers, [from_key, to_key]),
            arrivals.date > holdings.received_on
        )
),

held as (
    select holdings.index_id, holdings.review_date, holdings.security_key, sum(units * unit_prices.price) as value
    from holdings
    inner join unit_prices
        on holdings.security_key = unit_prices.security_key and holdings.price_date = unit_prices.date
    anti join exits
        on
            holdings.index_id = exits.index_id
            and holdings.security_key = exits.security_key
            and exits.date between holdings.can_leave_from and holdings.price_date
    group by holdings.index_id, holdings.review_date, holdings.security_key
),

growths as (
    select distinct index_id, review_date, security_key, growth
    from {{ growth_since_the_weights_day() }}
    inner join ids using (security_id)
),

expected as (
    select
        index_id,
        review_date,
        security_key,
        held.value / if(reviews.kind = 'official', 1, coalesce(growths.growth, 1)) as size,
        size / nullif(sum(size) over (partition by index_id, review_date), 0) as expected_weight
    from held
    inner join reviews using (index_id, review_date)
    left join growths using (index_id, review_date, security_key)
)

select index_id, review_date, constituents.security_id, constituents.current_weight, expected.expected_weight
from constituents
left join expected using (index_id, review_date, security_key)
-- With `since`, the review before an index's start is not published.
anti join (select index_id, built_from as review_date from {{ ref('indexes') }}) using (index_id, review_date)
where {{ differ('constituents.current_weight', 'coalesce(expected.expected_weight, 0)') }}
