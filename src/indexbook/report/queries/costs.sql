-- needs review_costs
select * from review_costs
order by index_id, review_date
