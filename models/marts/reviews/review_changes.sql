with

constituents as (select * from {{ ref('int_constituents') }}),
pre_review as (select * from {{ ref('int_pre_review_weights') }}),
reviews as (select * from {{ ref('int_index_reviews') }}),
indexes as (select * from {{ ref('int_indexes') }}),
eligibility as (select * from {{ ref('int_eligibility') }}),
selection as (select * from {{ ref('int_selection') }}),
securities as (select * from {{ ref('int_securities') }})

select
    index_id,
    review_date,
    securities.security_id,
    case
        when pre_review.weight is null then 'addition'
        when constituents.weight is null then 'deletion'
        else 'reweight'
    end as change,
    coalesce(pre_review.weight, 0) as weight_before,
    coalesce(constituents.weight, 0) as weight_after,
    if(reviews.is_official, 'official', coalesce(constituents.selection_reason, {{ exclusion_reason('true') }})) as reason
from constituents
full join pre_review using (index_id, review_date, security_key)
inner join reviews using (index_id, review_date)
inner join indexes using (index_id)
inner join securities using (security_key)
left join eligibility using (index_id, review_date, security_key)
left join selection using (index_id, review_date, security_key)
