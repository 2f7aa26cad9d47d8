-- needs indexes
select * from index_characteristics
order by index_id
