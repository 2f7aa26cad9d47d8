-- A parent built by rule, step 5: a selection holds from its review's close until the close of the next review.
--
-- A security leaves earlier if it leaves the source. Nothing enters between reviews.

-- depends_on: {{ ref('int_parent_refusals') }}

with

rules as (select * from {{ ref('int_parent_rules') }}),
reviews as (select * from {{ ref('int_parent_review_dates') }}),
selection as (select * from {{ ref('int_parent_selection') }}),
official as (select * from {{ ref('stg_official_parent_selections') }}),
securities as (select * from {{ ref('int_securities') }}),
sources as (select * from {{ ref('int_supplied_spells') }}),

selected as (
    select parent_id, review_date, selection.security_key
    from selection
    anti join official using (parent_id, review_date)
    where selection.selected_by is not null
    union distinct
    select official.parent_id, official.review_date, securities.security_key
    from official
    inner join securities using (security_id)
)

select
    selected.parent_id,
    selected.security_key,
    selected.review_date as valid_from,
    least(reviews.next_review_date, sources.valid_to) as valid_to
from selected
inner join reviews on selected.parent_id = reviews.parent_id and selected.review_date = reviews.review_date
inner join rules on selected.parent_id = rules.parent_id
left join sources
    on
        rules.source_parent_id = sources.parent_id
        and selected.security_key = sources.security_key
        and {{ in_force('sources', 'selected.review_date') }}
