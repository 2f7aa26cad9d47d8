-- Book, section 2.3: the weight that the index aims for.
--
--     target weight = parent weight * score, scaled to sum to 1 over the selection
--
-- In general it is base * tilt ^ tilt_power, since an index can weight issuers equally, weight by price, or tilt by a
-- descriptor.

-- depends_on: {{ ref('int_selection_refusals') }}

with

selection as (select * from {{ ref('int_selection') }}),
eligibility as (select * from {{ ref('int_eligibility') }}),
reviews as (select * from {{ ref('int_index_reviews') }}),
members as (select * from {{ ref('int_members') }}),
indexes as (select * from {{ ref('int_indexes') }}),
splits as (select security_key, date as review_date, ratio from {{ ref('int_split_eves') }}),

selected as (
    select
        index_id,
        review_date,
        security_key,
        selection.selection_reason,
        members.growth,
        members.issuer_id,
        members.parent_weight,
        -- The price on the weights day, as it will be once the next day's split has taken effect.
        members.price_usd / members.growth / coalesce(splits.ratio, 1) as price,
        eligibility.tilt,
        indexes.tilt_power,
        indexes.weighting
    from selection
    left join eligibility using (index_id, review_date, security_key)
    inner join reviews using (index_id, review_date)
    left join members using (members_key, security_key)
    inner join indexes using (index_id)
    left join splits using (security_key, review_date)
    where selection.selection_reason is not null
),

-- With equal weights each issuer has 1, which its selected securities share by parent weight.
equal_issuers as (
    select index_id, review_date, issuer_id, sum(parent_weight) as parent_weight from selected
    where weighting = 'equal'
    group by index_id, review_date, issuer_id
),

-- Tilts are divided by the one that weighs most. That changes no weight, and keeps a high power from overflowing.
scales as (
    select index_id, review_date, if(tilt_power > 0, max(tilt), min(tilt)) as heaviest_tilt from selected
    group by index_id, review_date, tilt_power
),

tilted as (
    select
        selected.*,
        if(
            selected.weighting = 'price',
            selected.price,
            selected.parent_weight / coalesce(equal_issuers.parent_weight, 1)
        )
            as base,
        base * pow(selected.tilt / scales.heaviest_tilt, selected.tilt_power) as tilted_weight
    from selected
    inner join scales using (index_id, review_date)
    left join equal_issuers using (index_id, review_date, issuer_id)
)

select
    index_id,
    review_date,
    security_key,
    selection_reason,
    growth,
    tilted_weight / sum(tilted_weight) over (partition by index_id, review_date) as target_weight
from tilted
