-- After the close of each review, a parent built by rule holds no security that the review did not make a member.
with

reviews as (
    select * from {{ ref('parent_reviews') }}
    where status = 'final'
),

members as (
    select parent_id, security_id, start_date as valid_from, coalesce(end_date, {{ end_of_time() }}) as valid_to
    from {{ ref('parent_members') }}
    semi join {{ ref('parent_definitions') }} using (parent_id)
)

select members.parent_id, days.review_date, members.security_id
from members
inner join (select distinct parent_id, review_date from reviews) as days
    on members.parent_id = days.parent_id and {{ in_force('members', 'days.review_date') }}
anti join reviews
    on
        members.parent_id = reviews.parent_id
        and days.review_date = reviews.review_date
        and members.security_id = reviews.security_id
        and reviews.is_member
