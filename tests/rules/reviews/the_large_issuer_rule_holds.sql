{{ config(meta={'scope': 'index'}) }}

with

issuers as (
    select
        index_id,
        review_date,
        sum(capped_weight) as issuer_weight
    from {{ ref('review_constituents') }}
    where selection_reason <> 'official'
    group by index_id, review_date, issuer_id
)

select
    index_id,
    issuers.review_date,
    sum(issuers.issuer_weight) as large_weight
from issuers
inner join {{ ref('indexes') }} as indexes using (index_id)
where issuers.issuer_weight > indexes.large_issuer_threshold + 1e-10
group by index_id, issuers.review_date, indexes.large_issuer_total
having large_weight > indexes.large_issuer_total + 1e-10
