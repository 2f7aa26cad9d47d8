-- needs indexes
select security_id, name, country, sector_name, gics_sector from securities
