-- needs derived_definitions
select * from derived_definitions
order by index_id
