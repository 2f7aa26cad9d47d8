-- depends_on: {{ ref('int_selection_refusals') }}

with

selection as (select * from {{ ref('int_selection') }}),
eligibility as (select * from {{ ref('int_eligibility') }}),
reviews as (select * from {{ ref('int_index_reviews') }}),
members as (select * from {{ ref('int_members') }}),
indexes as (select * from {{ ref('int_indexes') }}),

selected as materialized (
    select
        index_id,
        review_date,
        security_key,
        selection.selection_reason,
        members.growth,
        members.parent_weight,
        eligibility.tilt,
        indexes.tilt_power,
        if(indexes.weighting = 'equal', members.issuer_id, null) as equal_issuer_id
    from selection
    left join eligibility using (index_id, review_date, security_key)
    inner join reviews using (index_id, review_date)
    left join members using (members_key, security_key)
    inner join indexes using (index_id)
    where selection.selection_reason is not null
),

-- With equal weights each issuer has 1, which its selected securities share by parent weight.
issuers as (
    select index_id, review_date, equal_issuer_id, sum(parent_weight) as issuer_weight from selected
    where equal_issuer_id is not null
    group by index_id, review_date, equal_issuer_id
),

-- Taken against the tilt that weighs most, no power of a tilt can overflow.
tilts as (
    select index_id, review_date, if(tilt_power > 0, max(tilt), min(tilt)) as heaviest_tilt from selected
    group by index_id, review_date, tilt_power
),

weighted as (
    select
        selected.* exclude (parent_weight, tilt, tilt_power, equal_issuer_id),
        selected.parent_weight / coalesce(issuers.issuer_weight, 1)
        * pow(selected.tilt / tilts.heaviest_tilt, selected.tilt_power) as size
    from selected
    inner join tilts using (index_id, review_date)
    left join issuers using (index_id, review_date, equal_issuer_id)
)

select
    * exclude (size),
    size / sum(size) over (partition by index_id, review_date) as target_weight
from weighted
