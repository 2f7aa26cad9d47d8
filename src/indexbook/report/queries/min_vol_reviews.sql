-- needs min_vol_reviews
select * from min_vol_reviews
order by index_id, review_date
