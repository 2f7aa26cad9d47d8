-- depends_on: {{ ref('int_selection_refusals') }}

with

selection as (select * from {{ ref('int_selection') }}),
eligibility as (select * from {{ ref('int_eligibility') }}),
reviews as (select * from {{ ref('int_index_reviews') }}),
members as (select * from {{ ref('int_members') }}),
indexes as (select * from {{ ref('int_indexes') }}),

weighted as (
    select
        index_id,
        review_date,
        security_key,
        selection.selection_reason,
        members.growth,
        -- With equal weights each issuer has 1, which its selected securities share by parent weight.
        members.parent_weight / if(
            indexes.weighting = 'equal',
            sum(members.parent_weight) over (partition by index_id, review_date, members.issuer_id),
            1
        ) as base,
        -- Taken against the tilt that weighs most, no power of a tilt can overflow.
        pow(
            eligibility.tilt
            / if(indexes.tilt_power > 0, max(eligibility.tilt) over review, min(eligibility.tilt) over review),
            indexes.tilt_power
        ) as multiplier
    from selection
    inner join eligibility using (index_id, review_date, security_key)
    inner join reviews using (index_id, review_date)
    inner join members using (members_key, security_key)
    inner join indexes using (index_id)
    where selection.selection_reason is not null
    window review as (partition by index_id, review_date)
)

select
    * exclude (base, multiplier),
    base * multiplier / sum(base * multiplier) over (partition by index_id, review_date) as target_weight
from weighted
