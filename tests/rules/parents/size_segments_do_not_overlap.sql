-- No security is, on any day, a member of both a parent and the parent whose selection it takes away. Under
-- issuer_value, no review parts an issuer's eligible securities either.
with

rules as (select * from {{ ref('parent_definitions') }}),
members as (
    select parent_id, security_id, start_date as valid_from, coalesce(end_date, {{ end_of_time() }}) as valid_to
    from {{ ref('parent_members') }}
)

select rules.parent_id, greatest(own.valid_from, other.valid_from) as date, own.security_id
from rules
inner join members as own on rules.parent_id = own.parent_id
inner join members as other on rules.less_parent_id = other.parent_id and own.security_id = other.security_id
where {{ overlap('own', 'other') }}

union all
select parent_id, reviews.review_date, min(reviews.security_id)
from {{ ref('parent_reviews') }} as reviews
inner join rules using (parent_id)
where rules.rank_by = 'issuer_value' and reviews.is_eligible and not reviews.is_official
group by parent_id, reviews.review_date, reviews.selection_group, reviews.issuer_id
having count(distinct reviews.is_selected) > 1
