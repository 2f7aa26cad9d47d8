{{ config(meta={'scope': 'index'}) }}

-- Section 2.3. A target weight is parent weight * score, scaled to sum to 1 over the constituents. An index may put
-- equal issuer weights or prices in place of the first, and a power of the score or of a descriptor in place of the
-- second.
with

indexes as (select * from {{ ref('int_indexes') }}),
scores as (select * from {{ ref('factor_scores') }}),

tilt_values as (
    select * from {{ ref('descriptor_scores') }}
    semi join (select index_id, tilt as descriptor from indexes) using (index_id, descriptor)
),

-- Each price in US dollars, on the share basis of the day after the review.
prices as (
    select
        indexes.index_id,
        universe.review_date,
        universe.security_id,
        universe.price_usd / coalesce(splits.ratio, 1) as price
    from indexes
    inner join {{ ref('int_universe') }} as universe using (parent_id)
    left join {{ ref('int_split_eves') }} as splits
        on universe.security_key = splits.security_key and universe.review_date = splits.date
    where indexes.weighting = 'price'
),

constituents as (
    select
        index_id,
        review_date,
        security_id,
        constituents.issuer_id,
        constituents.target_weight,
        constituents.parent_weight / coalesce(growths.growth, 1) as parent_weight,
        prices.price / coalesce(growths.growth, 1) as price,
        case indexes.tilt when 'none' then 1 when 'score' then scores.score else tilt_values.value end as tilt,
        indexes.tilt_power,
        indexes.weighting
    from {{ ref('review_constituents') }} as constituents
    inner join indexes using (index_id)
    left join {{ ref('int_detail_starts') }} as starts using (index_id)
    left join prices using (index_id, review_date, security_id)
    left join scores using (index_id, review_date, security_id)
    left join tilt_values using (index_id, review_date, security_id)
    left join {{ growth_since_the_weights_day() }} as growths using (index_id, review_date, security_id)
    where
        indexes.method <> 'min_vol'
        and constituents.selection_reason <> 'official'
        -- With `detail` set to `latest`, the scores of earlier reviews are not published.
        and (indexes.tilt = 'none' or coalesce(review_date >= starts.detail_from, true))
),

-- Dividing all tilts by the one that weighs most changes no weight, and keeps a high power from overflowing.
tilted as (
    select
        *,
        case weighting
            when 'equal' then parent_weight / sum(parent_weight) over issuer
            when 'price' then price
            else parent_weight
        end as base,
        base * pow(tilt / if(tilt_power > 0, max(tilt) over review, min(tilt) over review), tilt_power) as size
    from constituents
    window review as (partition by index_id, review_date), issuer as (partition by index_id, review_date, issuer_id)
)

select *, size / sum(size) over (partition by index_id, review_date) as expected_weight
from tilted
qualify {{ differ('target_weight', 'expected_weight') }}
