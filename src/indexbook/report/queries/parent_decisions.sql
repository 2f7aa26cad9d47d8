-- needs parent_reviews
-- Each review's additions and deletions, and the latest one's other candidates. With very many, only the largest.
with

reviews as (
    select parent_id, review_date, bool_or(is_official) as is_official from parent_reviews
    group by parent_id, review_date
),

earlier as (
    select parent_id, review_date, security_id from reviews
    inner join parent_members using (parent_id)
    where start_date < review_date and coalesce(review_date <= end_date, true)
),

decisions as (
    select
        parent_id,
        review_date,
        security_id,
        case
            when is_member and earlier.security_id is null then 'addition'
            when is_member is not true and earlier.security_id is not null then 'deletion'
        end as change,
        selection_group is not null as is_candidate,
        coalesce(is_member, false) as is_member,
        rank,
        round(market_value) as market_value,
        round(issuer_value) as issuer_value,
        reviews.is_official,
        review_date = max(review_date) over (partition by parent_id) as is_latest
    from parent_reviews
    full join earlier using (parent_id, review_date, security_id)
    inner join reviews using (parent_id, review_date)
),

room as (select greatest(10, 6000 // count(*)) as changes, 8000 // count(distinct parent_id) as others from reviews)

select decisions.* exclude (is_latest) from decisions
cross join room
where change is not null or is_latest
qualify
    count(*) over () <= 14000
    or row_number() over (partition by parent_id, review_date, change order by market_value desc, security_id asc)
    <= if(is_latest, greatest(room.changes, room.others), room.changes)
order by parent_id asc, review_date asc, market_value desc, security_id asc
