-- needs parent_reviews
with

earlier as (
    select parent_id, review_date, security_id
    from (select distinct parent_id, review_date from parent_reviews)
    inner join parent_members using (parent_id)
    where start_date < review_date and coalesce(review_date <= end_date, true)
)

select
    parent_id,
    review_date,
    max(data_date) as data_date,
    max(status) as status,
    if(bool_or(is_official), 'official', 'full') as kind,
    count(selection_group) as candidates,
    count(*) filter (where is_eligible) as eligible,
    count(*) filter (where is_member) as members,
    count(*) filter (where is_member and earlier.security_id is null) as additions,
    count(*) filter (where is_member is not true and earlier.security_id is not null) as deletions
from parent_reviews
full join earlier using (parent_id, review_date, security_id)
group by parent_id, review_date
order by parent_id, review_date
