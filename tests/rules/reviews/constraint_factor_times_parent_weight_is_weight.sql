{{ config(meta={'scope': 'index'}) }}

-- Only an official review can hold a security that is outside the parent, and then it has neither figure.
select *
from {{ ref('review_constituents') }}
where not coalesce(
    abs(constraint_factor * parent_weight - weight) <= 1e-12,
    selection_reason = 'official' and coalesce(constraint_factor, parent_weight) is null
)
