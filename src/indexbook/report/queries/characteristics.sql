-- needs indexes
select index_id, date, round(columns(* exclude (index_id, date)), 5) from index_characteristics
