-- needs indexes
select security_id, name, country, country_name, sector_name, currency as quote_currency from securities
order by security_id
