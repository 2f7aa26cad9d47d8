-- needs indexes
select * from reviews
order by index_id, review_date
