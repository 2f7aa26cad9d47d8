{{ config(meta={'scope': 'index'}) }}

-- At the weights day's prices. The issuer with the largest buffered weight has a cap of its own.
with

issuers as (
    select
        index_id,
        review_date,
        constituents.issuer_id,
        sum(constituents.capped_weight) as issuer_weight,
        sum(constituents.buffered_weight) > max(sum(constituents.buffered_weight)) over review - 1e-10 as may_be_first,
        issuer_weight > indexes.issuer_cap + 1e-10 as is_above_cap,
        indexes.largest_issuer_cap
    from {{ ref('review_constituents') }} as constituents
    inner join {{ ref('indexes') }} as indexes using (index_id)
    where constituents.selection_reason <> 'official'
    group by index_id, review_date, constituents.issuer_id, indexes.issuer_cap, indexes.largest_issuer_cap
    window review as (partition by index_id, review_date)
)

select *
from issuers
where is_above_cap
qualify
    not may_be_first
    or issuer_weight > largest_issuer_cap + 1e-10
    or count(*) over (partition by index_id, review_date) > 1
