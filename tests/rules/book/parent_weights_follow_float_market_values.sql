{{ config(meta={'scope': 'index'}) }}

-- Section 2.1. The universe is the parent's members at the review. A member's parent weight is its float shares times
-- its price in dollars, as a share of the total. Only an official review can hold a security that is not a member.
with

reviews as (
    select index_id, indexes.parent_id, reviews.review_date, reviews.price_date, reviews.kind, reviews.parent_count
    from {{ published_reviews() }} as reviews
    inner join {{ ref('int_indexes') }} as indexes using (index_id)
),

members as (
    select
        parent_id,
        days.review_date,
        security_key,
        shares.float_shares * prices.price as market_value,
        market_value / sum(market_value) over parent as expected_weight,
        count(*) over parent as expected_count
    from (select distinct parent_id, review_date, price_date from reviews) as days
    inner join {{ ref('int_parent_spells') }} as spells using (parent_id)
    inner join {{ ref('int_securities') }} as securities using (security_key)
    inner join {{ ref('int_share_counts') }} as shares using (security_key)
    inner join {{ dollar_prices('date in (select price_date from reviews)') }} as prices using (security_key)
    where
        {{ in_force('spells', 'days.review_date') }}
        and {{ in_force('shares', 'days.price_date') }}
        and prices.date = days.price_date
        and securities.exit_date > days.price_date
        and shares.float_shares is not null
    window parent as (partition by parent_id, days.review_date)
),

published as (
    select index_id, review_date, security_id, parent_weight from {{ ref('review_explanations') }}
    union all
    select index_id, review_date, security_id, parent_weight from {{ ref('review_constituents') }}
)

select published.*, members.expected_weight, reviews.parent_count, members.expected_count
from published
inner join reviews using (index_id, review_date)
inner join {{ ref('int_security_ids') }} using (security_id)
left join members using (parent_id, review_date, security_key)
where
    ({{ differ('parent_weight', 'expected_weight', '1e-10 * expected_weight') }} or parent_count <> expected_count)
    and not (reviews.kind = 'official' and parent_weight is null and expected_weight is null)
